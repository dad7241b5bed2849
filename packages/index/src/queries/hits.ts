import { Literal, literalAt, SourceText, Tag, tagPathAt } from '@ecb/tags';
import { Hit } from '../answers';

/** Of a longer line, only the part around the match is kept. */
const MAX_TEXT_LENGTH = 400;
const CONTEXT_LENGTH = 60;

export function hitAt(source: SourceText, offset: number, length: number, literals: readonly Literal[] = []): Hit {
    const { line, character } = source.positionAt(offset);
    const lineStart = offset - character;
    const lineEnd = source.endOfLine(line);
    const start = lineEnd - lineStart > MAX_TEXT_LENGTH ? Math.max(lineStart, offset - CONTEXT_LENGTH) : lineStart;
    const end = Math.min(lineEnd, start + MAX_TEXT_LENGTH);
    const literal = literalAt(literals, start);
    const lead =
        literal && literal.start < start ? { kind: literal.kind, length: Math.min(literal.end, end) - start } : undefined;
    // A slice would keep the whole file in memory.
    const text = Buffer.from(source.text.slice(start, end), 'utf16le').toString('utf16le');
    return { line, character, length, text, textStart: start - lineStart, lead };
}

/** The hits must be in order. Each is looked for only among the tags that reach its line, since there may be 100,000 of both. */
export function withEnclosingNames(hits: readonly Hit[], tags: readonly Tag[]): Hit[] {
    const waiting = tags.toSorted((left, right) => left.range.start.line - right.range.start.line);
    let next = 0;
    let around: Tag[] = [];
    return hits.map(hit => {
        while (waiting[next]?.range.start.line <= hit.line) {
            around.push(waiting[next++]);
        }
        around = around.filter(tag => tag.range.end.line >= hit.line);
        return { ...hit, enclosing: enclosingName(around, hit) };
    });
}

/** The function around a hit, after its type, or else the innermost tag. A definition is not in itself. */
export function enclosingName(tags: readonly Tag[], { line, character }: Pick<Hit, 'line' | 'character'>): string | undefined {
    const path = tagPathAt(tags, { line, character }).filter(
        ({ kind, selectionRange: { start } }) => kind !== 'include' && !(start.line === line && start.character === character)
    );
    const functionAt = path.findLastIndex(tag => tag.kind === 'function');
    const index = functionAt < 0 ? path.length - 1 : functionAt;
    const owner = path[index]?.owner ?? (path[index - 1]?.kind === 'type' ? path[index - 1].name : undefined);
    return owner ? `${owner}.${path[index].name}` : path[index]?.name;
}

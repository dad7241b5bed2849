import { comparePositions, Literal, literalAt, SourceText, Tag, tagPathAt } from '@ecb/tags';
import { Hit, MAX_HIT_TEXT } from '../model/answers';

const CONTEXT_LENGTH = 60;
const MAX_NAMING_MS = 1000;

export function hitAt(source: SourceText, offset: number, length: number, literals: readonly Literal[] = []): Hit {
    const { line, character } = source.positionAt(offset);
    const lineStart = offset - character;
    const lineEnd = source.endOfLine(line);
    const start = lineEnd - lineStart > MAX_HIT_TEXT ? Math.max(lineStart, offset - CONTEXT_LENGTH) : lineStart;
    const end = Math.min(lineEnd, start + MAX_HIT_TEXT);
    const literal = literalAt(literals, start);
    const lead =
        literal && literal.start < start ? { kind: literal.kind, length: Math.min(literal.end, end) - start } : undefined;
    // A slice would keep the whole file in memory.
    const text = Buffer.from(source.text.slice(start, end), 'utf16le').toString('utf16le');
    return { line, character, length, text, textStart: start - lineStart, lead };
}

/**
 * The hits must be in order. Each is looked for only among the tags that reach it, since there may be 100,000 of both.
 * Should that still take long, as with a huge enum, the later hits get no name.
 */
export function withEnclosingNames(hits: readonly Hit[], tags: readonly Tag[]): Hit[] {
    const waiting = tags.toSorted((left, right) => comparePositions(left.range.start, right.range.start));
    const deadline = performance.now() + MAX_NAMING_MS;
    let next = 0;
    let around: Tag[] = [];
    return hits.map(hit => {
        if (performance.now() > deadline) {
            return hit;
        }
        while (next < waiting.length && comparePositions(waiting[next].range.start, hit) <= 0) {
            around.push(waiting[next++]);
        }
        around = around.filter(tag => comparePositions(tag.range.end, hit) >= 0);
        return { ...hit, enclosing: enclosingName([...around, ...waiting.slice(next, next + 1)], hit) };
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

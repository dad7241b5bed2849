import { comparePositions, Position, SourceText, Tag, TagKind } from '@ecb/tags';

const HAS_NO_BODY: readonly TagKind[] = ['include', 'variable', 'macro'];

/**
 * Gives an end to the tags of which only the start is known, so that the cursor is found in their bodies. A tag reaches to the
 * next one. A kind of tag that has no body takes only the lines that are indented below it.
 */
export function closeOpenEnds(
    tags: Tag[],
    isOpen: (tag: Tag) => boolean,
    source: SourceText,
    lastLine = source.lineCount - 1
): void {
    tags.forEach((tag, index) => {
        const limit = Math.min(lastLine, (tags.at(index + 1)?.range.start.line ?? Infinity) - 1);
        if (isOpen(tag)) {
            tag.range.end = later(tag.range.end, endOfBody(tag, limit, source));
        }
        const children = tag.children ?? [];
        closeOpenEnds(children, isOpen, source, tag.range.end.line);
        tag.range.end = children.reduce((end, child) => later(end, child.range.end), tag.range.end);
    });
}

function endOfBody({ kind, range, children }: Tag, limit: number, source: SourceText): Position {
    const hasBody = children !== undefined || !HAS_NO_BODY.includes(kind);
    const indentOf = (line: number): number => source.line(line).search(/\S/);
    const ownIndent = indentOf(range.start.line);
    let last = range.end.line;
    for (let line = last + 1; line <= limit; line++) {
        const indent = indentOf(line);
        if (indent >= 0 && !hasBody && indent <= ownIndent) {
            break;
        }
        last = indent >= 0 ? line : last;
    }
    return source.positionAt(source.endOfLine(last));
}

function later(left: Position, right: Position): Position {
    return comparePositions(left, right) < 0 ? right : left;
}

import { comparePositions, Position, rangeContains, Tag } from './tag';

/**
 * The tags that enclose a position, outermost first. In the indentation before a definition, that definition counts.
 * `near` may leave out the siblings that do not touch the position's line.
 */
export function tagPathAt(
    tags: readonly Tag[],
    position: Position,
    near = (siblings: readonly Tag[]): readonly Tag[] => siblings
): Tag[] {
    const path: Tag[] = [];
    for (let tag = tagAt(near(tags), position); tag; tag = tag.children && tagAt(near(tag.children), position, tag)) {
        path.push(tag);
    }
    return path;
}

function tagAt(siblings: readonly Tag[], position: Position, parent?: Tag): Tag | undefined {
    const enclosing = siblings.filter(tag => rangeContains(tag.range, position));
    // `int a, b;` gives two tags with one range, so the last name that has begun decides.
    return (
        enclosing.findLast(tag => comparePositions(tag.selectionRange.start, position) <= 0) ??
        enclosing[0] ??
        (parent && position.line <= parent.selectionRange.end.line
            ? undefined
            : siblings.find(({ range }) => range.start.line === position.line && range.start.character > position.character))
    );
}

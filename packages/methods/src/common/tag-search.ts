import { comparePositions, Position, Range, Tag } from '@ecb/tags/lib/model/tag';
import { tagPathAt } from '@ecb/tags/lib/model/tag-path';
import { CLASS_NAMES, classOf, TagClass } from './tag-class';
import { lastName } from './tag-filter';

export function allTags(tags: readonly Tag[], found: Tag[] = []): Tag[] {
    for (const tag of tags) {
        found.push(tag);
        allTags(tag.children ?? [], found);
    }
    return found;
}

/** The classes by which these tags can be filtered, in the order of their buckets. */
export function classesIn(tags: readonly Tag[]): TagClass[] {
    const present = new Set(allTags(tags).map(classOf));
    return CLASS_NAMES.filter(name => present.has(name));
}

/** The tag whose name comes next after a position, or last before it, at any depth. */
export function neighbourTag(tags: readonly Tag[], position: Position, direction: 1 | -1): Tag | undefined {
    const ahead = (from: Position, tag: Tag): number => direction * comparePositions(tag.selectionRange.start, from);
    return allTags(tags)
        .filter(tag => ahead(position, tag) > 0)
        .reduce<Tag | undefined>(
            (nearest, tag) => (nearest && ahead(nearest.selectionRange.start, tag) >= 0 ? nearest : tag),
            undefined
        );
}

/** The innermost tag that extends beyond the selection, so that selecting again takes the enclosing tag. */
export function tagAround(tags: readonly Tag[], { start, end }: Range): Tag | undefined {
    return tagPathAt(tags, start).findLast(({ range }) => {
        const [atStart, atEnd] = [comparePositions(range.start, start), comparePositions(range.end, end)];
        return atEnd > 0 || (atEnd === 0 && atStart < 0);
    });
}

/** Finds the definition of a type by a name that may be qualified. A type that inherits from that very name is skipped. */
export function typeNamed(tags: readonly Tag[], qualifiedName: string): Tag | undefined {
    const name = lastName(qualifiedName);
    return allTags(tags).find(
        tag =>
            tag.name === name &&
            (tag.kind === 'type' || tag.kind === 'module') &&
            tag.specifier !== 'impl' &&
            !tag.parents?.includes(qualifiedName)
    );
}

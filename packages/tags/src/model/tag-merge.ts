import { comparePositions, Tag } from './tag';

/**
 * Merges further tags into a tree by their positions. Each goes inside a tag that encloses it and passes `canHold`. Both lists
 * must be in source order.
 */
export function mergeTags(tags: Tag[], further: readonly Tag[], canHold: (tag: Tag) => boolean): Tag[] {
    if (further.length === 0) {
        return tags;
    }
    const merged: Tag[] = [];
    let next = 0;
    for (const tag of tags) {
        while (next < further.length && comparePositions(further[next].range.start, tag.range.start) < 0) {
            merged.push(further[next++]);
        }
        merged.push(tag);
        const first = next;
        while (next < further.length && comparePositions(further[next].range.end, tag.range.end) <= 0 && canHold(tag)) {
            next++;
        }
        if (next > first) {
            tag.children = mergeTags(tag.children ?? [], further.slice(first, next), canHold);
        }
    }
    return merged.concat(further.slice(next));
}

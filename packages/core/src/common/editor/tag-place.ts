import { comparePositions, Position, Tag } from '@ecb/tags/lib/model/tag';
import { findTag, TagId, tagIdsOf, tagKey } from '@ecb/tags/lib/model/tag-id';
import { tagPathAt } from '@ecb/tags/lib/model/tag-path';

/** A position that moves with its tag when the file is edited. */
export interface TagPlace {
    /** It is absent if the file has no tags. */
    tag?: TagId;
    /** How many lines the position is below the tag's name. */
    lines: number;
    /** The position at the time the place was made. It applies if there is no tag, or the tag is gone. */
    position: Position;
}

/** A position between the tags of a file or a region belongs to the next tag, since it is likely in that tag's comment. */
export function placeAt(tags: readonly Tag[], position: Position): TagPlace {
    const enclosing = tagPathAt(tags, position).at(-1);
    const isInRegion = enclosing?.kind === 'region' && position.line > enclosing.range.start.line;
    const neighbours = isInRegion ? enclosing.children : enclosing ? [] : tags;
    const tag = neighbours?.find(({ range }) => comparePositions(range.start, position) > 0) ?? neighbours?.at(-1) ?? enclosing;
    return { tag: tag && tagIdsOf(tags).get(tag), lines: position.line - (tag?.selectionRange.start.line ?? 0), position };
}

export function positionOf(tags: readonly Tag[], place: TagPlace): Position {
    const tag = findTag(tags, place.tag);
    return tag ? { ...place.position, line: Math.max(0, tag.selectionRange.start.line + place.lines) } : place.position;
}

export function isInSameTag(left: TagPlace, right: TagPlace): boolean {
    return (left.tag && tagKey(left.tag)) === (right.tag && tagKey(right.tag));
}

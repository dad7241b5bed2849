import { groupedBy } from '@ecb/tags/lib/model/maps';
import type { Position, Tag, TagKind } from '@ecb/tags/lib/model/tag';

const COUNTED_KINDS: readonly TagKind[] = ['type', 'function', 'variable', 'macro'];

/** A definition above which the editor shows its number of uses. */
export interface CountedTag {
    position: Position;
    /** The text before the number. It names the definition if others share its line. */
    prefix: string;
}

/** The tags of a file whose uses can be counted. A block such as Rust's `impl` only repeats the name of a type, and is left out. */
export function countedTags(tags: readonly Tag[]): CountedTag[] {
    const all = flattened(tags).filter(({ kind, specifier }) => COUNTED_KINDS.includes(kind) && specifier !== 'impl');
    return [...groupedBy(all, ({ selectionRange }) => selectionRange.start.line).values()].flatMap(inLine =>
        inLine.map(({ name, selectionRange }) => ({
            position: selectionRange.start,
            prefix: inLine.length > 1 ? `${name}: ` : ''
        }))
    );
}

function flattened(tags: readonly Tag[]): Tag[] {
    return tags.flatMap(tag => [tag, ...flattened(tag.children ?? [])]);
}

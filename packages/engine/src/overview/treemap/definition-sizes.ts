import type { Tag } from '@ecb/tags';
import type { MapTag } from '../../model/treemap';
import { bySize } from './size-tree';

export interface SizedDefinition {
    name: string;
    lines: number;
    tag: MapTag;
    /** The definitions in it, with the largest first. */
    children: SizedDefinition[];
}

export function sizedDefinitions(tags: readonly Tag[]): SizedDefinition[] {
    const namesakes = new Map<string, number>();
    const sized = ({ name, kind, specifier, owner, range, selectionRange, children = [] }: Tag): SizedDefinition => {
        const fullName = owner ? `${owner}.${name}` : name;
        const number = namesakes.set(fullName, (namesakes.get(fullName) ?? 0) + 1).get(fullName)!;
        // A range that takes in its last line break ends at the start of a line that is not its own.
        const lines = Math.max(1, range.end.line - range.start.line + Number(range.end.character > 0));
        const tag = { id: `${number} ${fullName}`, kind, specifier, namedAt: selectionRange.start, firstLine: range.start.line };
        return { name: fullName, lines, tag, children: sizedDefinitions(children) };
    };
    return tags
        .filter(({ kind }) => kind !== 'include')
        .map(sized)
        .sort(bySize);
}

import { comparePositions, Position, Tag } from '@ecb/tags/lib/model/tag';
import { tagPathAt } from '@ecb/tags/lib/model/tag-path';

interface Step {
    identity: string;
    /** Tells overloads apart. If it has changed, the occurrence does. */
    parameters: string;
    occurrence: number;
}

/** Finds a tag again after edits. */
export type TagAddress = readonly Step[];

/** A position that moves with its tag. */
export interface TagPlace {
    address: TagAddress;
    /** From the tag's name. */
    lines: number;
    /** Holds if there is no tag, or it is gone. */
    position: Position;
}

/** The same for overloads, and free of positions. */
export function tagIdentity({ kind, owner = '', name }: Tag): string {
    return `${kind} ${owner} ${name}`;
}

export function addressOf(tags: readonly Tag[], path: readonly Tag[]): TagAddress {
    return path.map((tag, depth) => {
        const identity = tagIdentity(tag);
        const occurrence = namesakes(depth === 0 ? tags : path[depth - 1].children, identity).indexOf(tag);
        return { identity, parameters: parametersOf(tag), occurrence };
    });
}

export function tagAtAddress(tags: readonly Tag[], address: TagAddress): Tag | undefined {
    let tag: Tag | undefined;
    for (const [depth, { identity, parameters, occurrence }] of address.entries()) {
        const all = namesakes(depth === 0 ? tags : tag?.children, identity);
        const candidates = [all[occurrence], ...all].filter(Boolean);
        tag = candidates.find(candidate => parametersOf(candidate) === parameters) ?? candidates[0];
    }
    return tag;
}

/** A position between tags goes with the next one, whose comment it is likely in. */
export function placeAt(tags: readonly Tag[], position: Position): TagPlace {
    const enclosing = tagPathAt(tags, position);
    const next = tags.find(({ range }) => comparePositions(range.start, position) > 0) ?? tags.at(-1);
    const path = enclosing.length === 0 && next ? [next] : enclosing;
    return { address: addressOf(tags, path), lines: position.line - (path.at(-1)?.selectionRange.start.line ?? 0), position };
}

export function positionOf(tags: readonly Tag[], { address, lines, position }: TagPlace): Position {
    const tag = tagAtAddress(tags, address);
    return tag ? { line: Math.max(0, tag.selectionRange.start.line + lines), character: position.character } : position;
}

export function isInSameTag(left: TagPlace, right: TagPlace): boolean {
    return JSON.stringify(left.address) === JSON.stringify(right.address);
}

function namesakes(siblings: readonly Tag[] = [], identity: string): Tag[] {
    return siblings.filter(tag => identity.endsWith(tag.name) && tagIdentity(tag) === identity);
}

function parametersOf({ parameters = [], prototype, parents }: Tag): string {
    return JSON.stringify([parameters.map(({ name, type }) => type ?? name), prototype, parents]);
}

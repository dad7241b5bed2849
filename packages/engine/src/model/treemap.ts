import type { Role } from '@ecb/index/lib/model/overview';
import type { Position, TagKind } from '@ecb/tags/lib/model/tag';

/** What a treemap can be zoomed to. */
export interface MapPlace {
    /** The absolute path of a directory or file, with slashes on every platform. The empty path stands for all trees. */
    path: string;
    /** The ids of nested definitions in the file, with the outermost first. */
    tags?: string[];
    /** Leaves out so many of the largest entries, in order to show the small ones. */
    skip?: number;
}

/** The lines of a file's hits, counted from zero. A line is listed once for each hit in it. */
export interface FileHits {
    certain: number[];
    possible: number[];
}

export interface MapRequest {
    place: MapPlace;
    /** The size of the picture in square pixels, which decides how much detail is sent. With 0, only the place's own entries are. */
    area: number;
    /** Leaves out the files whose role is not `source`. */
    isSourceOnly?: boolean;
    /** Adds the history of each node. `known` takes the history as it was last read, if it has been. */
    history?: 'known' | 'fresh';
    /** The hits to count for each node, by paths as in a `MapPlace`. */
    hits?: [path: string, hits: FileHits][];
    /** The definitions of files that would take long to read are left out. The answer then says `isRough`. */
    isHurried?: boolean;
}

export interface MapTag {
    /** It is unique among the definition's siblings, and does not change when lines are added above. */
    id: string;
    kind: TagKind;
    specifier?: string;
    namedAt: Position;
    firstLine: number;
}

/** A directory, a file or a definition. A `rest` stands for all entries of its parent that are too small to be drawn singly. */
export interface MapNode {
    kind: 'directory' | 'file' | 'definition' | 'rest';
    /** A directory that holds only another directory is joined with it, as in `src/main/java`. */
    name: string;
    lines: number;
    /** The number of files in a directory, or in the rest of one. */
    files?: number;
    /** The language of most lines. */
    language: string;
    /** The role of most lines, unless that is `source`. */
    role?: Role;
    /** The time of the newest commit to any file in it, in milliseconds since 1970. A definition has that of its file. */
    lastCommit?: number;
    /** The commits of the last year to the file in it that has the most. A definition has those of its file. */
    commits?: number;
    /** The number of all hits in it, and of those among them that are only possible. */
    hits?: number;
    possibleHits?: number;
    /** Only the directories at the top of the picture have this field. The path of any other node follows from its parent's. */
    path?: string;
    tag?: MapTag;
    /** For a rest, the number of entries that it stands for, and the number of larger ones before them. */
    rest?: { count: number; skip: number };
    /** A definition that has no definitions in it cannot be zoomed to. */
    isLeaf?: boolean;
    /** The entries that are large enough to be seen, with the largest first and a rest last. */
    children?: MapNode[];
}

export interface MapStep {
    name: string;
    place: MapPlace;
}

/** The part of a treemap that can be seen at one place. */
export interface Treemap {
    /** The way from the top to the node that is shown. If the wanted place is not on the map, it ends at the nearest one around it. */
    trail: MapStep[];
    isFound: boolean;
    /** It is missing if there is no file to show. */
    root?: MapNode;
    /** The languages of all trees, with the largest first. Vendored and generated code does not count for that order. */
    languages: { id: string; name: string }[];
    /** The roles other than `source` that occur in the trees, even if they are left out. */
    roles: Role[];
    /** Sentences that say why the history is missing or incomplete. */
    historyNotes: string[];
    isRough: boolean;
}

/** The place of a node, given that of the node which it is a child of. */
export function placeOf(node: MapNode, { path, tags }: MapPlace): MapPlace {
    if (node.rest) {
        return { path, tags, skip: node.rest.skip };
    }
    return node.tag ? { path, tags: [...(tags ?? []), node.tag.id] } : { path: node.path ?? pathBelow(path, node.name) };
}

export function pathBelow(directory: string, name: string): string {
    return directory.endsWith('/') ? directory + name : `${directory}/${name}`;
}

/** Whether a path of the map is another one, or lies below it. */
export function isAtOrBelow(path: string, outer: string): boolean {
    return outer === '' || path === outer || path.startsWith(pathBelow(outer, ''));
}

import type { Definition } from './definition';

/** One file with a long table can use a name a thousand times, so only this many uses in each file count for its rank. */
export const MAX_RANKED_USES_IN_FILE = 20;

/** A type or function with the number of its certain uses in the tree's own source, and of the files that have them. */
export interface UsedSymbol extends Definition {
    uses: number;
    usingFiles: number;
    /** The uses that count for its rank. */
    rankedUses: number;
    /** How many other definitions the same uses mean in other builds, as in a C function with one file for each platform. */
    alternatives: number;
}

/** Each list has the most used first. */
export interface MostUsed {
    types: UsedSymbol[];
    functions: UsedSymbol[];
    /** In a large tree, the uses are counted in only so many `files` `of` all source files. */
    sample?: { files: number; of: number };
}

/** A whole file with the number of commits that have changed it in the last year. */
export interface ChangedFile extends Definition {
    commits: number;
}

export interface MostChanged {
    files: ChangedFile[];
    /** If the list is empty, this sentence says why. */
    absence?: string;
}

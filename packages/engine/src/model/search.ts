import type { Pattern } from '../search/pattern';

export const MAX_RESULTS = 100_000;

/**
 * A match counts as code, comment or string according to its first character. It is a name if it lies within the name of a
 * definition.
 */
export type MatchSyntax = 'name' | 'code' | 'comment' | 'string';

export interface SearchRequest {
    pattern: Pattern;
    /** Only matches of this kind count. */
    syntax?: MatchSyntax;
    /** Without folders, files and tags files, the engine's trees are searched. */
    folders?: string[];
    /** Set this to leave out the subfolders of the folders. */
    isShallow?: boolean;
    files?: string[];
    /** The files that these tags files name are searched. */
    tagsFiles?: string[];
    /** Outside a Git working copy, a folder obeys the ignore files from the nearest of these paths down. */
    sourcePaths?: string[];
    /**
     * Set this if the user steps through the matches from the first file. The search then waits briefly, so that the files come
     * in the order of their names.
     */
    isSteppedThrough?: boolean;
    /** The files come strictly in order, and only those after a given one. Nothing is then found until all candidates are known. */
    order?: { direction: 1 | -1; after?: string };
}

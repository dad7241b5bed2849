import type { Pattern } from '../search/pattern';

export const MAX_RESULTS = 100_000;

/** A match is code, comment or string by its first character. It is a name if it lies within the name of a definition. */
export type MatchSyntax = 'name' | 'code' | 'comment' | 'string';

export interface SearchRequest {
    pattern: Pattern;
    /** Only matches of this kind count. */
    syntax?: MatchSyntax;
    folders?: string[];
    /** It leaves out the subfolders of the folders. */
    isShallow?: boolean;
    files?: string[];
    /** The files that these tags files name are searched. */
    tagsFiles?: string[];
    /** Outside a Git working copy, a folder obeys the ignore files from the nearest of these paths down. */
    sourcePaths?: string[];
    /** The user starts at the first file, which is worth a short wait for the files to come in the order of their names. */
    isSteppedThrough?: boolean;
    /** The files come strictly in order, and only those after a given one. Nothing is then found until all candidates are known. */
    order?: { direction: 1 | -1; after?: string };
}

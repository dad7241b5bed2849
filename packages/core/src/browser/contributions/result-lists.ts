import type { Hit } from '@ecb/index/lib/model/answers';
import type { CancellationToken, URI } from '@theia/core';

export interface FileResults {
    uri: URI;
    /** The id of the language that colours its rows. */
    language?: string;
    hits: Hit[];
}

export interface ResultSearch {
    /** `References to area`. */
    title: string;
    /** This file stays at the top. */
    origin?: URI;
    /** Calls `add` as results are found, once for each file. What it gives is shown after their count. */
    run(add: (files: FileResults[]) => void, token: CancellationToken): Promise<string | undefined>;
}

export const ResultLists = Symbol('ResultLists');
/** The one list in the compile window for all that finds places in files. */
export interface ResultLists {
    /** Resolves when the search has ended. The list shows its failure. */
    show(search: ResultSearch): Promise<void>;
}

export const DirectorySearch = Symbol('DirectorySearch');
/** What the windows' "Search Here" opens. */
export interface DirectorySearch {
    searchIn(directory: URI, withSubfolders: boolean): Promise<void>;
}

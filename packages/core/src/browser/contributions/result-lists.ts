import type { Hit } from '@ecb/index/lib/model/answers';
import type { CancellationToken, URI } from '@theia/core';

export interface FileResults {
    uri: URI;
    /** The id of the language by which the rows of these hits are coloured. */
    language?: string;
    hits: Hit[];
    /** Whether the file holds tests, which a list of uses can leave out. */
    isTest?: boolean;
}

export interface ResultSearch {
    /** The heading of the list, such as `References to area`. */
    title: string;
    /** The file in which the search began. Its results stay at the top of the list. */
    origin?: URI;
    /** A text that stands above the rows, and says what the reader must know to trust them. */
    caveat?: string;
    /** Set this if the hits are the uses of one symbol, each with a certainty and an access. The list can then filter and group them. */
    listsUses?: boolean;
    /** A button above the rows, which starts a related search. */
    alternative?: { label: string; tooltip: string; run(): void };
    /** With this name, the list is the preview of a rename. The user ticks the hits that are to get the name, and then applies it. */
    newName?: string;
    /**
     * Runs the search, and calls `add` as results are found. Each file may be added once. A text that it returns is shown after
     * the number of results.
     */
    run(add: (files: FileResults[]) => void, token: CancellationToken): Promise<string | undefined>;
}

export const ResultLists = Symbol('ResultLists');
/** The Results tab of the compile window, which all searches for places in files share. The package `search` binds it. */
export interface ResultLists {
    /**
     * Runs a search and lists its results. It resolves when the search has ended, also after a failure, which the list then
     * shows.
     */
    show(search: ResultSearch): Promise<void>;
}

export const DirectorySearch = Symbol('DirectorySearch');
/** Opens the search form for a directory, for the command "Search Here" of the file windows. The package `search` binds it. */
export interface DirectorySearch {
    searchIn(directory: URI, withSubfolders: boolean): Promise<void>;
}

import type { Event, URI } from '@theia/core';

/** The results that the Results list shows, after its filters. */
export interface ResultsSummary {
    /** The heading of the list, such as `References to area`. */
    title: string;
    /** A sentence that says why results may be missing, for example because the search is still running. */
    caveat?: string;
    /** The lines of the results in each file, counted from zero. Uses that are only possible are listed apart. */
    files: { uri: URI; certain: number[]; possible: number[] }[];
}

export const ShownResults = Symbol('ShownResults');
/** Lets other features show where the results of the current search lie. The package `search` binds it. */
export interface ShownResults {
    readonly onDidChange: Event<void>;
    /** It gives nothing before the first search. It goes through all results, so keep what it gives until the next change. */
    summarize(): ResultsSummary | undefined;
}

import type { URI } from '@theia/core';

export const VisitedFiles = Symbol('VisitedFiles');
/** The files of the History window, for features that prefer what the reader has seen. The package `files` binds it. */
export interface VisitedFiles {
    /** The last visited file is the first. */
    readonly files: readonly URI[];
}

import type { URI } from '@theia/core';

export interface PathQuestion {
    title: string;
    value: string;
    /** Where a relative path starts. */
    base?: URI;
    offersFiles: boolean;
}

export const PathChoices = Symbol('PathChoices');
/** How the file windows let a user name a path, for the commands of other features. */
export interface PathChoices {
    /** The directory that a command with these arguments is about. */
    directory(given?: unknown, row?: unknown): Promise<URI>;
    /** With completion. */
    ask(question: PathQuestion): Promise<URI | undefined>;
}

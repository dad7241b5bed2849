import type { URI } from '@theia/core';

export interface PathQuestion {
    title: string;
    value: string;
    /** The directory against which a relative path is resolved. */
    base?: URI;
    offersFiles: boolean;
}

export const PathChoices = Symbol('PathChoices');
/**
 * Lets the commands of other features get a path from the user in the way that the file windows do. The package `files` binds it.
 */
export interface PathChoices {
    /** The directory on which a command should act, given the arguments that the command was called with. */
    directory(given?: unknown, row?: unknown): Promise<URI>;
    /** Asks the user to type a path, and offers completions. */
    ask(question: PathQuestion): Promise<URI | undefined>;
}

export const COMPILE_SERVER_PATH = '/services/ecb/compile';

/** Of a longer output the start is kept, since the first error is the one that matters. */
export const MAX_OUTPUT_LENGTH = 8_000_000;

export interface CompileEnd {
    status?: number;
    /** Why there is no status. */
    reason?: string;
    seconds: number;
}

export interface CompileOutput {
    text: string;
    /** Comes with the last of the text. */
    end?: CompileEnd;
}

export const CompileServer = Symbol('CompileServer');
/** Runs command lines that the user has typed. A run outlives the page, so that a reload loses nothing. */
export interface CompileServer {
    /** Takes a line for the shell, or a program and its arguments. Gives the id of the run. */
    start(command: string | string[], directoryUri: string): Promise<string>;
    /** Waits for output from an offset on. Gives nothing for a run that it does not know. */
    read(run: string, offset: number): Promise<CompileOutput | undefined>;
    stop(run: string): Promise<void>;
}

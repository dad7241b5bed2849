import { getSystemErrorMap } from 'node:util';

const EXIT_FAILURE = 1;

/** For a failed system call, only the cause: `no such file or directory`. */
export function describeError(error: unknown): string {
    if (!(error instanceof Error)) {
        return String(error);
    }
    const { errno } = error as NodeJS.ErrnoException;
    return (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? error.message;
}

/** Prints one line, and makes the command end with a failure. */
export function reportError(message: string): void {
    process.stderr.write(`ecb: ${printable(message)}\n`);
    process.exitCode = EXIT_FAILURE;
}

/** File names and source text may hold line breaks, or escape sequences that a terminal would obey. */
export function printable(text: string): string {
    return text.replace(/\p{Cc}/gu, character => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

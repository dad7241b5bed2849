import { clearProgress } from './progress-bar';

export { describeError } from '@ecb/index/lib/support/describe-error';

const EXIT_FAILURE = 1;

/** Prints one line, and makes the command end with a failure. */
export function reportError(message: string): void {
    reportNotice(message);
    process.exitCode = EXIT_FAILURE;
}

export function reportNotice(message: string): void {
    clearProgress();
    process.stderr.write(`ecb: ${printable(message)}\n`);
}

/** File names and source text may hold line breaks, or escape sequences that a terminal would obey. */
export function printable(text: string): string {
    return text.replace(/\p{Cc}/gu, character => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

import { printable } from './printable';
import { clearProgress } from './progress-bar';

export { describeError } from '@ecb/workers';

const EXIT_FAILURE = 1;

/** Prints the message on stderr, and sets the exit status to 1. The command goes on running. */
export function reportError(message: string): void {
    reportNotice(message);
    process.exitCode = EXIT_FAILURE;
}

export function reportNotice(message: string): void {
    clearProgress();
    process.stderr.write(`ecb: ${printable(message)}\n`);
}

import { getSystemErrorMap } from 'node:util';

/** The text of an error for a user. A failed system call gives only its cause, such as `no such file or directory`. */
export function describeError(error: unknown): string {
    if (!(error instanceof Error)) {
        return String(error);
    }
    const { errno } = error as NodeJS.ErrnoException;
    return (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? error.message;
}

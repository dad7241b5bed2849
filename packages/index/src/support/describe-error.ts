import { getSystemErrorMap } from 'node:util';

/** For a failed system call, only the cause: `no such file or directory`. */
export function describeError(error: unknown): string {
    if (!(error instanceof Error)) {
        return String(error);
    }
    const { errno } = error as NodeJS.ErrnoException;
    return (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? error.message;
}

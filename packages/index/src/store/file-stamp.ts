import { Stats, statSync } from 'node:fs';

/** The stamp of a file that has only just changed. It equals no real stamp, so the file is read again at the next update. */
export const UNSETTLED = '';

/** A file's time moves in steps of these lengths, and a second change within one step would go unseen. */
const FINE_STEP_MS = 20;
const COARSE_STEP_MS = 2000;

/**
 * A text that changes whenever the file's content does. Take it before reading the file. It includes `ctime`, which no program
 * can set back.
 */
export function stampOf({ size, mtimeMs, ctimeMs }: Stats): string {
    const step = ctimeMs % 1000 === 0 ? COARSE_STEP_MS : FINE_STEP_MS;
    return Math.abs(Date.now() - ctimeMs) < step ? UNSETTLED : `${size} ${mtimeMs} ${ctimeMs}`;
}

export function isSameStamp(left: string | undefined, right: string | undefined): boolean {
    return Boolean(left) && left === right;
}

/** The status of a regular file, or `undefined` if the path is something else or cannot be reached. */
export function statOfFile(file: string): Stats | undefined {
    try {
        const status = statSync(file, { throwIfNoEntry: false });
        return status?.isFile() ? status : undefined;
    } catch {
        return undefined;
    }
}

export function currentStamp(file: string): string | undefined {
    const status = statOfFile(file);
    return status && stampOf(status);
}

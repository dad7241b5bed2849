import { Stats, statSync } from 'node:fs';

/** It equals no stamp, so its file is read again. */
export const UNSETTLED = '';

/** A file's clock moves in steps, and a second change within one step would go unseen. */
const FINE_STEP_MS = 20;
const COARSE_STEP_MS = 2000;

/** Stands for a file's content. Take it before reading the file. No program can set back the time of the last change. */
export function stampOf({ size, mtimeMs, ctimeMs }: Stats): string {
    const step = ctimeMs % 1000 === 0 ? COARSE_STEP_MS : FINE_STEP_MS;
    return Math.abs(Date.now() - ctimeMs) < step ? UNSETTLED : `${size} ${mtimeMs} ${ctimeMs}`;
}

export function isSameStamp(left: string | undefined, right: string | undefined): boolean {
    return Boolean(left) && left === right;
}

/** Of a regular file that can be reached. */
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

import { randomBytes } from 'node:crypto';
import { rmSync, Stats } from 'node:fs';
import { chmod, readlink, rename, stat, writeFile } from 'node:fs/promises';
import * as path from 'node:path';

/** Those after which a process still cleans up. */
export const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const MAX_LINKS = 40;

/** Readers see the old file or the new one, never a part. If the content throws, the old file stays. */
export async function replaceFile(file: string, content: Uint8Array | AsyncIterable<Uint8Array>): Promise<void> {
    const existing = await statIfAny(file);
    // A device or a pipe can only be written to.
    if (existing && !existing.isFile()) {
        return writeFile(file, content);
    }
    const target = await linkTarget(file);
    const temporary = path.join(path.dirname(target), `.ecb-${randomBytes(6).toString('hex')}.tmp`);
    const cleanUp = (): void => rmSync(temporary, { force: true });
    const onSignal = (signal: NodeJS.Signals): void => {
        cleanUp();
        process.kill(process.pid, signal);
    };
    ENDING_SIGNALS.forEach(signal => process.once(signal, onSignal));
    try {
        await writeFile(temporary, content, { flag: 'wx', flush: true });
        if (existing) {
            await chmod(temporary, existing.mode);
        }
        await rename(temporary, target);
    } finally {
        ENDING_SIGNALS.forEach(signal => process.off(signal, onSignal));
        cleanUp();
    }
}

export function statIfAny(file: string): Promise<Stats | undefined> {
    return stat(file).catch((error: NodeJS.ErrnoException) => (error.code === 'ENOENT' ? undefined : Promise.reject(error)));
}

/** A link stays a link, also to a file that is not there yet. */
async function linkTarget(file: string): Promise<string> {
    let target = file;
    for (let count = 0; count < MAX_LINKS; count++) {
        const next = await readlink(target).catch(() => undefined);
        if (next === undefined) {
            break;
        }
        target = path.isAbsolute(next) ? next : `${path.dirname(target)}${path.sep}${next}`;
    }
    return target;
}

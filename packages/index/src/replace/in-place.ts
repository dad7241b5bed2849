import { describeError } from '@ecb/workers';
import { mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import * as path from 'node:path';
import { flushDirectory } from './local-volume';
import { unlessMissing, Volume } from './volume';
import { isAbandoned, releaseMark, takeMark } from './writer-marks';

const VERSION = 1;
/** No write lasts this long. After a reboot, an unrelated process may have the id of the writer. */
const LONGEST_WRITE_MS = 10 * 60_000;
const PARTS = ['json', 'new', 'old'];

type AnyVolume = Volume<Uint8Array>;

/** Describes one write. It lies in `MARK.json`, beside the two texts in `MARK.old` and `MARK.new`. */
interface Intent {
    version: number;
    volume: string;
    file: string;
}

/** Writes over a file that cannot be replaced by a rename. Until that has ended, a copy of the old bytes lies in the recovery folder. */
export async function writeInPlace(volume: AnyVolume, file: string, bytes: Uint8Array): Promise<void> {
    const old = await volume.read(file);
    const mark = takeMark();
    try {
        await keepCopy(mark, { version: VERSION, volume: volume.id, file: volume.id ? file : path.resolve(file) }, old, bytes);
        await volume.overwrite(file, bytes).catch(async (error: unknown) => {
            // If the old bytes cannot be put back now, the copy stays for `recoverFiles`.
            await putBack(volume, file, old).then(
                () => discard(mark, PARTS),
                () => undefined
            );
            throw error;
        });
        await discard(mark, PARTS);
    } finally {
        releaseMark(mark);
    }
}

/** Gives their old text back to the files whose write in place was cut off. What cannot be done now is left for the next call. */
export async function recoverFiles(volume: AnyVolume): Promise<void> {
    for (const mark of await marksOf('old')) {
        await recover(volume, mark).catch(() => undefined);
    }
}

/** The sentences that `recoverFiles` has left for the user. Each is given once. */
export async function takeRecoveryNotices(): Promise<string[]> {
    const notices: string[] = [];
    for (const mark of await marksOf('notice')) {
        notices.push(await readFile(partOf(mark, 'notice'), 'utf8'));
        await discard(mark, ['notice']);
    }
    return notices;
}

/** Whether a write of `next` over `old` can have stopped at `current`. After a power cut, a block that was never written reads as zeros. */
export function isTorn(current: Uint8Array, old: Uint8Array, next: Uint8Array): boolean {
    return (
        current.length >= Math.min(old.length, next.length) &&
        current.length <= Math.max(old.length, next.length) &&
        current.every((byte, index) => byte === (old[index] ?? 0) || byte === next[index])
    );
}

async function recover(volume: AnyVolume, mark: string): Promise<void> {
    if (!isAbandoned(mark) && Date.now() - (await stat(partOf(mark, 'old'))).mtimeMs < LONGEST_WRITE_MS) {
        return;
    }
    const text = await readFile(partOf(mark, 'json'), 'utf8').catch(unlessMissing);
    if (!text) {
        // The writer has not touched the file, or has finished.
        return discard(mark, PARTS);
    }
    const { version, volume: id, file } = JSON.parse(text) as Intent;
    if (version !== VERSION || id !== volume.id) {
        return;
    }
    const [old, next] = await Promise.all(['old', 'new'].map(part => readFile(partOf(mark, part))));
    const current = await volume.read(file).catch(unlessMissing);
    const cutOff = `Writing ${id ? `${id}:` : ''}${file} was cut off`;
    if (current && (old.equals(current) || next.equals(current))) {
        await discard(mark, PARTS);
    } else if (current && isTorn(current, old, next)) {
        await putBack(volume, file, old);
        await discard(mark, PARTS);
        await writePrivate(partOf(mark, 'notice'), `${cutOff}, so the file has its earlier text again.`);
    } else {
        const copy = partOf(mark, 'kept');
        await writeFile(copy, old, { mode: 0o600, flush: true });
        await discard(mark, PARTS);
        await writePrivate(partOf(mark, 'notice'), `${cutOff}, and the file has changed since. Its earlier text is in ${copy}.`);
    }
}

async function keepCopy(mark: string, intent: Intent, old: Uint8Array, next: Uint8Array): Promise<void> {
    try {
        await mkdir(recoveryFolder(), { recursive: true, mode: 0o700 });
        await writePrivate(partOf(mark, 'old'), old);
        await writePrivate(partOf(mark, 'new'), next);
        await writePrivate(partOf(mark, 'json'), JSON.stringify(intent));
        await flushDirectory(recoveryFolder());
    } catch (error) {
        await discard(mark, PARTS).catch(() => undefined);
        const cause = describeError(error);
        throw new Error(`it must be written in place, and no copy can be kept in ${recoveryFolder()}: ${cause}`, {
            cause: error
        });
    }
}

/** The first write may have failed before it changed anything, and then a second one would fail too. */
async function putBack(volume: AnyVolume, file: string, old: Uint8Array): Promise<void> {
    if (Buffer.compare(await volume.read(file), old) !== 0) {
        await volume.overwrite(file, old);
    }
}

async function discard(mark: string, parts: readonly string[]): Promise<void> {
    for (const part of parts) {
        await rm(partOf(mark, part), { force: true });
    }
}

async function marksOf(part: string): Promise<string[]> {
    const names = await readdir(recoveryFolder()).catch(() => []);
    return names.filter(name => name.endsWith(`.${part}`)).map(name => path.basename(name, `.${part}`));
}

function writePrivate(file: string, content: Uint8Array | string): Promise<void> {
    return writeFile(file, content, { flag: 'wx', mode: 0o600, flush: true });
}

function partOf(mark: string, part: string): string {
    return path.join(recoveryFolder(), `${mark}.${part}`);
}

/** The recovery folder lies in the IDE's configuration folder, which the command finds without Theia. */
function recoveryFolder(): string {
    return path.resolve(process.env.THEIA_CONFIG_DIR || path.join(homedir(), '.ecb'), 'recovery');
}

import { replaceFile, statIfAny } from '@ecb/index/lib/replace/replace-file';
import { errorCode, unlessMissing } from '@ecb/index/lib/replace/volume';
import { isAbandoned, releaseMark, takeMark } from '@ecb/index/lib/replace/writer-marks';
import { decodeSource } from '@ecb/tags/lib/detection/encoding';
import { describeError } from '@ecb/workers';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import * as path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Serial } from '../../common/serial';
import { applyChanges } from '../../common/storage/merge-state';
import { StateChange, StateServer, StoredState } from '../../common/storage/state-protocol';
import { workspaceFileName } from './workspace-file-name';

const VERSION = 1;
/** No change takes this long, so an older lock was left by a process that has ended. */
const LONGEST_LOCK_MS = 10_000;
const LOCK_POLL_MS = 15;

interface StateFile {
    version: number;
    workspace: string;
    values: StoredState;
}

/** Keeps each workspace's state in one JSON file. Several servers can share the folder. */
export class StateFiles implements StateServer {
    /** Requests run in order, so that a reloaded page reads what the old page has sent last. */
    private readonly requests = new Serial();

    constructor(private readonly folder: Promise<string>) {}

    read(workspace: string): Promise<StoredState> {
        return this.withFile(workspace, readState);
    }

    change(workspace: string, changes: StateChange[]): Promise<void> {
        return this.withFile(workspace, async file => {
            await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
            await withLock(`${file}.lock`, async () => {
                const content: StateFile = { version: VERSION, workspace, values: applyChanges(await readState(file), changes) };
                await replaceFile(file, Buffer.from(JSON.stringify(content)), { mode: 0o600 });
            });
        });
    }

    private withFile<T>(workspace: string, use: (file: string) => Promise<T>): Promise<T> {
        return this.requests.run(async () => {
            const file = path.join(await this.folder, `${workspaceFileName(workspace)}.json`);
            return use(file).catch((error: unknown) => Promise.reject(new Error(`${file}: ${describeError(error)}`)));
        });
    }
}

async function readState(file: string): Promise<StoredState> {
    const bytes = await readFile(file).catch(unlessMissing);
    if (!bytes) {
        return {};
    }
    const { version, values } = parse(decodeSource(bytes));
    if (typeof version === 'number' && version > VERSION) {
        throw new Error('it was written by a newer version of ECB');
    }
    if (version !== VERSION || typeof values !== 'object' || !values) {
        const aside = `${file}.damaged-${Date.now()}`;
        await rename(file, aside);
        throw new Error(`it was damaged, and has been renamed to ${path.basename(aside)}`);
    }
    return values;
}

function parse(text: string): Partial<StateFile> {
    try {
        return { ...(JSON.parse(text) as Partial<StateFile>) };
    } catch {
        return {};
    }
}

async function withLock(lock: string, work: () => Promise<void>): Promise<void> {
    const mark = takeMark();
    try {
        while (!(await tryLock(lock, mark))) {
            await sleep(LOCK_POLL_MS);
        }
        await work().finally(() => rm(lock, { force: true }));
    } finally {
        releaseMark(mark);
    }
}

async function tryLock(lock: string, mark: string): Promise<boolean> {
    try {
        await writeFile(lock, mark, { flag: 'wx' });
        return true;
    } catch (error) {
        if (errorCode(error) !== 'EEXIST') {
            // On a full disk, the lock is made but stays empty.
            await rm(lock, { force: true }).catch(() => undefined);
            throw error;
        }
    }
    const readHolder = (): Promise<string | undefined> => readFile(lock, 'utf8').catch(unlessMissing);
    const holder = await readHolder();
    const age = Math.abs(Date.now() - ((await statIfAny(lock))?.mtimeMs ?? Date.now()));
    // The holder may have ended in the ordinary way since the first reading, and another may have the lock by now.
    if (((holder && isAbandoned(holder)) || age > LONGEST_LOCK_MS) && holder === (await readHolder())) {
        await rm(lock, { force: true });
    }
    return false;
}

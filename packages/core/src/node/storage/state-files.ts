import { replaceFile } from '@ecb/index/lib/replace/replace-file';
import { unlessMissing } from '@ecb/index/lib/replace/volume';
import { decodeSource } from '@ecb/tags/lib/detection/encoding';
import { describeError } from '@ecb/workers';
import { mkdir, readdir, readFile, rename } from 'node:fs/promises';
import * as path from 'node:path';
import { Serial } from '../../common/serial';
import { applyChanges } from '../../common/storage/merge-state';
import { StateChange, StateServer, StoredState } from '../../common/storage/state-protocol';
import { withLock } from './file-lock';
import { workspaceFileName } from './workspace-file-name';

const VERSION = 1;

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

    async readInAll(keys: string[]): Promise<StoredState[]> {
        const folder = await this.folder;
        const names = (await readdir(folder).catch(unlessMissing)) ?? [];
        const states: StoredState[] = [];
        for (const name of names.filter(each => each.endsWith('.json'))) {
            // A damaged file is left as it is, so that the page of its own workspace reports it.
            const { version, values } = parse(await readFile(path.join(folder, name)).then(decodeSource, () => ''));
            if (version === VERSION && values) {
                states.push(Object.fromEntries(Object.entries(values).filter(([key]) => keys.includes(key))));
            }
        }
        return states;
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

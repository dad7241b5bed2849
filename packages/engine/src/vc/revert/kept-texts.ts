import { randomBytes } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdir, readdir, readFile, readlink, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { uriOfPath } from '../../support/file-uri';
import { KEPT_DAYS, KeptRevert } from '../model';
import { inBatches, isInside } from '../systems/system-helpers';
import { entryAt, fingerprintOf } from './disk-entries';

const VERSION = 1;
const RECORD = 'record.json';
const RESULT = 'result.json';
/** The id of a kept revert is its time in milliseconds, followed by some random digits. */
const ID = /^(\d+)-[0-9a-f]+$/;
const PRIVATE_FILE = { flag: 'wx', mode: 0o600, flush: true };
const KINDS = ['file', 'link', 'staged', 'unsaved'] as const;

export interface KeptEntry {
    path: string;
    kind: (typeof KINDS)[number];
    /** The permissions that a file had. */
    mode?: number;
}

/** A text that is not on the disk. */
export interface LooseText {
    path: string;
    kind: 'staged' | 'unsaved';
    text: Uint8Array | string;
}

/** The folder with the texts of one revert. The bytes of each entry are in a file whose name is the entry's index. */
export class KeptFolder {
    constructor(
        readonly id: string,
        readonly directory: string,
        readonly root: string,
        readonly entries: KeptEntry[] = []
    ) {}

    get paths(): string[] {
        return [...new Set(this.entries.map(({ path }) => path))].sort();
    }

    get summary(): KeptRevert {
        const { id, root, paths } = this;
        return { id, root: uriOfPath(root), date: new Date(timeOf(id)).toISOString(), paths };
    }

    fileOf(index: number): string {
        return join(this.directory, `${index}`);
    }

    /** What `fingerprintOf` gives for a file that holds the entry. */
    async fingerprint(index: number): Promise<string> {
        const file = this.fileOf(index);
        return this.entries[index].kind === 'link' ? `link ${await readFile(file, 'utf8')}` : fingerprintOf(file);
    }

    /** Notes the fingerprints of what the revert has left on the disk, so that newer text can be told from it later. */
    async noteResult(result: ReadonlyMap<string, string>): Promise<void> {
        await writeFile(join(this.directory, RESULT), JSON.stringify([...result]), PRIVATE_FILE);
    }

    /** The fingerprints by path that `noteResult` was given. The map is empty if the revert was cut short. */
    result(): Promise<Map<string, string>> {
        return readFile(join(this.directory, RESULT), 'utf8')
            .then(text => new Map(JSON.parse(text) as [string, string][]))
            .catch(() => new Map<string, string>());
    }

    remove(): Promise<void> {
        return rm(this.directory, { recursive: true, force: true });
    }
}

/** Keeps the texts that Revert drops, for `KEPT_DAYS`, in a folder that only its owner can read. */
export class KeptTexts {
    constructor(protected readonly locate: () => Promise<string>) {}

    /**
     * Keeps a copy of all the texts, or throws. It returns nothing if there is no text to keep, and skips missing files and
     * directories.
     */
    async keep(root: string, paths: readonly string[], loose: AsyncIterable<LooseText>): Promise<KeptFolder | undefined> {
        await this.removeExpired();
        const id = `${Date.now()}-${randomBytes(4).toString('hex')}`;
        const folder = new KeptFolder(id, join(await this.locate(), id), root);
        const add = async (entry: KeptEntry, content: () => Parameters<typeof writeFile>[1]): Promise<void> => {
            const index = folder.entries.push(entry) - 1;
            await mkdir(folder.directory, { recursive: true, mode: 0o700 });
            await writeFile(folder.fileOf(index), content(), PRIVATE_FILE);
        };
        const addFromDisk = async (path: string): Promise<void> => {
            const file = join(root, path);
            const stats = await entryAt(file);
            if (stats?.isSymbolicLink()) {
                const target = await readlink(file, 'buffer');
                await add({ path, kind: 'link' }, () => target);
            } else if (stats?.isFile()) {
                await add({ path, kind: 'file', mode: stats.mode & 0o777 }, () => bytesOf(file));
            }
        };
        try {
            // A failure is thrown only when the other writes have ended, because they would otherwise go on after the folder's
            // removal.
            const failures: unknown[] = [];
            await inBatches(paths, async path => failures.length === 0 && addFromDisk(path).catch(error => failures.push(error)));
            if (failures.length > 0) {
                throw failures[0];
            }
            for await (const { path, kind, text } of loose) {
                await add({ path, kind }, () => text);
            }
            if (folder.entries.length === 0) {
                return undefined;
            }
            // The record comes last, so a folder that has one is whole.
            const record = { version: VERSION, root, entries: folder.entries };
            await writeFile(join(folder.directory, RECORD), JSON.stringify(record), PRIVATE_FILE);
            return folder;
        } catch (error) {
            await folder.remove().catch(() => undefined);
            throw error;
        }
    }

    /** Lists the kept reverts, the newest first. A damaged folder, or one of a newer format, is left out. */
    async list(): Promise<KeptRevert[]> {
        await this.removeExpired();
        const kept: KeptRevert[] = [];
        await inBatches(await this.ids(), id =>
            this.open(id).then(
                folder => kept.push(folder.summary),
                () => undefined
            )
        );
        return kept.sort((left, right) => timeOf(right.id) - timeOf(left.id));
    }

    async open(id: string): Promise<KeptFolder> {
        const directory = join(await this.locate(), id);
        const { version, root, entries } = ID.test(id) ? await recordIn(directory) : ({} as Record<string, unknown>);
        if (version !== VERSION || typeof root !== 'string' || !Array.isArray(entries) || !entries.every(isEntry)) {
            throw new Error(`The copy in ${directory} is gone, damaged or from a newer version of ECB.`);
        }
        return new KeptFolder(id, directory, root, entries);
    }

    protected async ids(): Promise<string[]> {
        return (await readdir(await this.locate()).catch(() => [])).filter(name => ID.test(name));
    }

    /**
     * Removes the copies that are older than `KEPT_DAYS`. Those of a newer version of ECB stay, since it may keep them for
     * longer.
     */
    protected async removeExpired(): Promise<void> {
        const oldest = Date.now() - KEPT_DAYS * 24 * 3600 * 1000;
        for (const id of (await this.ids()).filter(each => timeOf(each) < oldest)) {
            const directory = join(await this.locate(), id);
            if (!(Number((await recordIn(directory)).version) > VERSION)) {
                await rm(directory, { recursive: true, force: true }).catch(() => undefined);
            }
        }
    }
}

/** Streams a file. It opens the file only when the bytes are asked for, so that there is always a reader to receive an error. */
export async function* bytesOf(file: string): AsyncIterable<Uint8Array> {
    yield* createReadStream(file);
}

function timeOf(id: string): number {
    return Number(ID.exec(id)![1]);
}

async function recordIn(directory: string): Promise<Record<string, unknown>> {
    const record: unknown = await readFile(join(directory, RECORD), 'utf8')
        .then(text => JSON.parse(text) as unknown)
        .catch(() => undefined);
    return isObject(record) ? record : {};
}

function isEntry(entry: unknown): entry is KeptEntry {
    return isObject(entry) && typeof entry.path === 'string' && isInside(entry.path) && KINDS.some(kind => kind === entry.kind);
}

function isObject(value: unknown): value is Record<string, unknown> {
    return typeof value === 'object' && value !== null;
}

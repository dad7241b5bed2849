import { Serial } from '@ecb/core/lib/common/serial';
import { workspaceFileName } from '@ecb/core/lib/node/storage/workspace-file-name';
import { takeRecoveryNotices } from '@ecb/index/lib/replace/in-place';
import { replaceFile, statIfAny } from '@ecb/index/lib/replace/replace-file';
import { unlessMissing } from '@ecb/index/lib/replace/volume';
import { isAbandoned, releaseMark, takeMark } from '@ecb/index/lib/replace/writer-marks';
import { constants, createReadStream } from 'node:fs';
import { mkdir, readdir, readFile, rm, stat, utimes, writeFile } from 'node:fs/promises';
import * as path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { Part, PartJoiner } from '../../common/parts';
import { JournalEntry, JournalServer } from '../../common/unsaved/journal-protocol';
import { readHead } from '../../common/unsaved/journal-records';

const EXTENSION = '.jsonl';
const HOLDER = '.holder';
const HEAD_BYTES = 32 * 1024;
/** A holder renews its claim this often. Its process id alone proves nothing after a reboot, or on another machine. */
const RENEWAL_MS = 20_000;

/** Serves one page. A journal is the file `ID.jsonl`, and `ID.jsonl.holder` names the connection that is writing it. */
export class ConnectionJournalServer implements JournalServer {
    private readonly mark = takeMark();
    private readonly held = new Set<string>();
    private readonly parts = new PartJoiner();
    private readonly renewal = setInterval(() => this.renew(), RENEWAL_MS).unref();

    /** The connections of one server share `writes`, so that a reloaded page reads what the old page has sent last. */
    constructor(
        private readonly folder: Promise<string>,
        private readonly writes = new Serial()
    ) {}

    list(workspace: string): Promise<JournalEntry[]> {
        return this.writes.run(async () => {
            const folder = path.join(await this.folder, workspaceFileName(workspace));
            const names = ((await readdir(folder).catch(unlessMissing)) ?? []).filter(name => name.endsWith(EXTENSION));
            const entries: JournalEntry[] = [];
            for (const name of names) {
                const entry = await entryOf(path.join(folder, name)).catch(unlessMissing);
                entries.push(...(entry ? [entry] : []));
            }
            return entries;
        });
    }

    read(workspace: string, id: string): Promise<Uint8Array | undefined> {
        return this.withFile(workspace, id, file => readFile(file).catch(unlessMissing));
    }

    async replace(workspace: string, id: string, piece: Uint8Array, part: Part): Promise<void> {
        const bytes = this.parts.add(piece, part);
        if (bytes) {
            await this.withFile(workspace, id, async file => {
                await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
                await writeFile(file + HOLDER, this.mark, { mode: 0o600 });
                this.held.add(file);
                await replaceFile(file, bytes, { mode: 0o600 });
            });
        }
    }

    append(workspace: string, id: string, bytes: Uint8Array): Promise<void> {
        const flag = constants.O_WRONLY | constants.O_APPEND;
        return this.withFile(workspace, id, file => writeFile(file, bytes, { flag, flush: true }));
    }

    release(workspace: string, id: string): Promise<void> {
        return this.withFile(workspace, id, file => this.letGo(file));
    }

    remove(workspace: string, id: string): Promise<void> {
        return this.withFile(workspace, id, async file => {
            this.held.delete(file);
            await rm(file, { force: true });
            await rm(file + HOLDER, { force: true });
        });
    }

    takeRecoveryNotices(): Promise<string[]> {
        return this.writes.run(takeRecoveryNotices);
    }

    async dispose(): Promise<void> {
        clearInterval(this.renewal);
        await this.writes.run(() => Promise.allSettled([...this.held].map(file => this.letGo(file))));
        releaseMark(this.mark);
    }

    /** Removes this connection's claim on a journal. A claim that the page has made through a newer connection stays. */
    private async letGo(file: string): Promise<void> {
        this.held.delete(file);
        if ((await readFile(file + HOLDER, 'utf8').catch(unlessMissing)) === this.mark) {
            await rm(file + HOLDER);
        }
    }

    private renew(): void {
        const now = new Date();
        this.held.forEach(file => void utimes(file + HOLDER, now, now).catch(() => undefined));
    }

    private withFile<T>(workspace: string, id: string, use: (file: string) => Promise<T>): Promise<T> {
        return this.writes.run(async () => {
            if (!/^[\w-]+$/.test(id)) {
                throw new Error(`${id} is not the id of a journal`);
            }
            return use(path.join(await this.folder, workspaceFileName(workspace), id + EXTENSION));
        });
    }
}

/** A journal of a newer format is not listed, and so is neither offered nor removed. */
async function entryOf(file: string): Promise<JournalEntry | undefined> {
    const head = readHead(await buffer(createReadStream(file, { end: HEAD_BYTES })));
    const renewedAt = (await statIfAny(file + HOLDER))?.mtimeMs ?? 0;
    const holder = Date.now() - renewedAt < 3 * RENEWAL_MS && (await readFile(file + HOLDER, 'utf8').catch(unlessMissing));
    const isHeld = !!holder && !isAbandoned(holder);
    return head && { id: path.basename(file, EXTENSION), uri: head.uri, changedAt: (await stat(file)).mtimeMs, isHeld };
}

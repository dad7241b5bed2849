import { IDBPDatabase, openDB } from 'idb';
import { JournalStore } from '../../common/unsaved/journal';
import { JournalEntry } from '../../common/unsaved/journal-protocol';
import { JournalRecord, readHead, readRecords } from '../../common/unsaved/journal-records';

const DATABASE = 'ecb-unsaved';
const VERSION = 1;
const STORE = 'journals';

interface Piece {
    bytes: Uint8Array;
    writtenAt: number;
}

/** The journals of one workspace in the browser's IndexedDB, where text waits while the server is away. A key is `[workspace, id, serial]`. */
export class BrowserJournals implements JournalStore {
    private database: Promise<IDBPDatabase> | undefined;
    private serial = 0;

    constructor(private readonly workspace: string) {}

    async list(): Promise<JournalEntry[]> {
        const keys = await (await this.open()).getAllKeys(STORE, this.range());
        const entries: JournalEntry[] = [];
        for (const id of new Set(keys.map(key => (key as string[])[1]))) {
            const pieces = await this.pieces(id);
            const head = pieces[0] && readHead(pieces[0].bytes);
            entries.push(...(head ? [{ id, uri: head.uri, changedAt: pieces.at(-1)!.writtenAt, isHeld: false }] : []));
        }
        return entries;
    }

    async read(id: string): Promise<JournalRecord[]> {
        return (await this.pieces(id)).flatMap(({ bytes }) => readRecords(bytes));
    }

    replace(id: string, bytes: () => Uint8Array): Promise<void> {
        return this.write(id, bytes(), true);
    }

    append(id: string, bytes: () => Uint8Array): Promise<void> {
        return this.write(id, bytes(), false);
    }

    async remove(id: string): Promise<void> {
        await (await this.open()).delete(STORE, this.range(id));
    }

    private async write(id: string, bytes: Uint8Array, clears: boolean): Promise<void> {
        const { store, done } = (await this.open()).transaction(STORE, 'readwrite');
        const piece: Piece = { bytes, writtenAt: Date.now() };
        await Promise.all([clears && store.delete(this.range(id)), store.put(piece, [this.workspace, id, this.serial++]), done]);
    }

    private async pieces(id: string): Promise<Piece[]> {
        return (await this.open()).getAll(STORE, this.range(id)) as Promise<Piece[]>;
    }

    /** IndexedDB sorts an array after every string and number. */
    private range(...id: string[]): IDBKeyRange {
        return IDBKeyRange.bound([this.workspace, ...id], [this.workspace, ...id, []]);
    }

    private open(): Promise<IDBPDatabase> {
        return (this.database ??= openDB(DATABASE, VERSION, { upgrade: database => void database.createObjectStore(STORE) }));
    }
}

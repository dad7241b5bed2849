import { Serial } from '@ecb/core/lib/common/serial';
import { DocumentFacts, Edit, isStart, JOURNAL_VERSION, JournalRecord, StartRecord, writeRecords } from './journal-records';

/** Past either limit, the whole text is written in place of more edits. That keeps a journal quick to read back. */
const MAX_EDITS = 5000;
const MAX_EDITED_UNITS = 1_000_000;

/** A place for journals. The bytes come from a function, so that a store which is away costs nothing. */
export interface JournalStore {
    replace(id: string, bytes: () => Uint8Array): Promise<void>;
    append(id: string, bytes: () => Uint8Array): Promise<void>;
    remove(id: string): Promise<void>;
}

export interface JournalledText {
    facts(): DocumentFacts;
    text(): string;
    length(): number;
}

/** Keeps one document's unsaved text in the server's store, or in the browser's for as long as the server fails. */
export class Journal {
    /** The number of the last change. */
    n = 0;
    /** Why the server has not taken the last write that it was offered. */
    serverFailure: unknown;

    /** The store that has the whole text and all changes but `unwritten`. */
    private home: JournalStore | undefined;
    private unwritten: JournalRecord[] = [];
    private needsText = true;
    private sinceText = { edits: 0, units: 0 };
    private readonly used = new Set<JournalStore>();
    private readonly writes = new Serial();
    private isEnded = false;
    private isSendingText = false;

    /** If `fileLength` is given, the text before the first edit was that of the file, and had this length. */
    constructor(
        readonly id: string,
        private readonly document: JournalledText,
        private readonly server: JournalStore,
        private readonly browser: JournalStore,
        fileLength?: number
    ) {
        if (fileLength !== undefined) {
            this.unwritten.push({ version: JOURNAL_VERSION, n: 0, ...document.facts(), length: fileLength });
        }
    }

    get isOnServer(): boolean {
        return this.home === this.server;
    }

    record(edits: readonly Edit[]): void {
        this.unwritten.push({ n: ++this.n, edits });
        this.sinceText.edits += edits.length;
        this.sinceText.units += edits.reduce((sum, [, , text]) => sum + text.length, 0);
        this.needsText ||= this.sinceText.edits > MAX_EDITS || this.sinceText.units > MAX_EDITED_UNITS;
    }

    /** Records a change that no edit describes, such as new line ends or a new base. The next write brings the whole text. */
    restart(): void {
        this.n++;
        this.needsText = true;
    }

    /**
     * The records that a closing page must hand to the next one, in at most `room` UTF-16 units. They hold the whole text if it
     * fits.
     */
    tail(room: number): JournalRecord[] {
        return this.document.length() <= room ? [this.start()] : this.unwrittenWithin(room);
    }

    /**
     * Writes what is new, and rejects only if no store has taken it. Once the server has failed, it is tried again only with
     * `retriesServer`.
     */
    flush(retriesServer = false): Promise<void> {
        if (this.isSendingText && !this.isEnded) {
            // A large text takes seconds to send. Meanwhile, new edits also go to the journal that it will replace.
            const edits = this.unwrittenWithin(MAX_EDITED_UNITS).filter(record => !isStart(record));
            this.server.append(this.id, () => writeRecords(edits)).catch(() => undefined);
        }
        return this.writes.run(async () => {
            if (this.isEnded) {
                return;
            }
            if (!this.serverFailure || retriesServer) {
                try {
                    await this.writeTo(this.server);
                    this.serverFailure = undefined;
                } catch (error) {
                    this.serverFailure = error;
                }
            }
            if (this.serverFailure) {
                await this.writeTo(this.browser);
            } else if (this.isOnServer) {
                await this.removeFrom(this.browser).catch(() => undefined);
            }
        });
    }

    /** Stops writing, and leaves what is stored. */
    end(): Promise<void> {
        this.isEnded = true;
        return this.writes.run(() => undefined);
    }

    /** Removes the journal from both stores. It rejects if one of them still has it, and may then be called again. */
    async drop(): Promise<void> {
        await this.end();
        await Promise.all([this.removeFrom(this.server), this.removeFrom(this.browser)]);
    }

    private async writeTo(store: JournalStore): Promise<void> {
        if (this.isEnded) {
            return;
        }
        const isFirst = !this.used.has(store);
        const isHome = this.home === store;
        this.used.add(store);
        // Until a write is confirmed, it is unknown how much of it the store has.
        this.home = isHome ? undefined : this.home;
        if (isHome && !this.needsText) {
            const records = [...this.unwritten];
            await (records.length > 0 ? store.append(this.id, () => writeRecords(records)) : undefined);
            this.confirm(store, records.at(-1)?.n ?? -1);
            return;
        }
        if (isFirst && this.document.length() > MAX_EDITED_UNITS && this.unwritten.some(isStart)) {
            await store.replace(this.id, () => writeRecords(this.unwritten));
            if (this.isEnded) {
                return;
            }
        }
        let written = -1;
        const sending = store.replace(this.id, () => {
            // If this write fails, the next one must bring the whole text again, to whichever store it goes.
            this.home = undefined;
            this.needsText = false;
            this.sinceText = { edits: 0, units: 0 };
            written = this.n;
            return writeRecords([this.start()]);
        });
        this.isSendingText = store === this.server;
        await sending.finally(() => (this.isSendingText = false));
        this.confirm(store, written);
    }

    private unwrittenWithin(room: number): JournalRecord[] {
        let left = room;
        return this.unwritten.filter(record => (left -= JSON.stringify(record).length) >= 0);
    }

    private confirm(store: JournalStore, n: number): void {
        this.home = store;
        this.unwritten = this.unwritten.filter(record => record.n > n);
    }

    private async removeFrom(store: JournalStore): Promise<void> {
        if (this.used.has(store)) {
            await store.remove(this.id);
            this.used.delete(store);
        }
    }

    private start(): StartRecord {
        const text = this.document.text();
        return { version: JOURNAL_VERSION, n: this.n, ...this.document.facts(), length: text.length, text };
    }
}

import { Reconnection, ServerAway } from '@ecb/core/lib/browser';
import { generateUuid } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { sendInParts } from '../../common/parts';
import { Journal, JournalledText, JournalStore } from '../../common/unsaved/journal';
import { JournalEntry, JournalServer } from '../../common/unsaved/journal-protocol';
import { JournalRecord, readRecords } from '../../common/unsaved/journal-records';
import { BrowserJournals } from './browser-journals';

/** A network that drops packets gives no error for a long time. After this wait, the text goes to the browser's store instead. */
const PATIENCE_MS = 700;
const SLOWEST_BYTES_PER_MS = 2000;

/** Gives access to the two places where the journals of this workspace lie, which are the server and the browser. */
@injectable()
export class JournalStores {
    @inject(JournalServer) protected readonly server!: JournalServer;
    @inject(Reconnection) protected readonly connection!: Reconnection;
    @inject(WorkspaceService) protected readonly workspaceService!: WorkspaceService;

    protected place: { workspace: string; browser: BrowserJournals } | undefined;

    protected readonly serverStore: JournalStore = {
        replace: (id, bytes) =>
            this.send(bytes, all => sendInParts(all, (piece, part) => this.server.replace(this.workspace, id, piece, part))),
        append: (id, bytes) => this.send(bytes, all => this.server.append(this.workspace, id, all)),
        remove: id => this.connection.whileConnected(() => this.server.remove(this.workspace, id))
    };

    create(text: JournalledText, fileLength?: number): Journal {
        return new Journal(generateUuid(), text, this.serverStore, this.browser, fileLength);
    }

    /** The journals that no open page is writing, the oldest first. */
    async abandoned(): Promise<JournalEntry[]> {
        const [onServer, inBrowser] = await Promise.all([
            this.connection.whileConnected(() => this.server.list(this.workspace)),
            this.browser.list().catch(() => [])
        ]);
        const byId = new Map([...inBrowser, ...onServer].map(entry => [entry.id, entry]));
        return [...byId.values()].filter(({ isHeld }) => !isHeld).sort((a, b) => a.changedAt - b.changedAt);
    }

    async read(id: string): Promise<JournalRecord[]> {
        const [onServer, inBrowser] = await Promise.all([
            this.connection.whileConnected(() => this.server.read(this.workspace, id)),
            this.browser.read(id).catch(() => [])
        ]);
        return [...(onServer ? readRecords(onServer) : []), ...inBrowser];
    }

    /** Lets another page offer the journal. */
    release(id: string): Promise<void> {
        return this.connection.whileConnected(() => this.server.release(this.workspace, id)).catch(() => undefined);
    }

    async remove(id: string): Promise<void> {
        await Promise.all([this.serverStore.remove(id), this.browser.remove(id).catch(() => undefined)]);
    }

    protected send(bytes: () => Uint8Array, request: (bytes: Uint8Array) => Promise<void>): Promise<void> {
        return this.connection.whileConnected(() => {
            const all = bytes();
            return new Promise((resolve, reject) => {
                const timer = setTimeout(() => reject(new ServerAway(true)), PATIENCE_MS + all.length / SLOWEST_BYTES_PER_MS);
                void request(all)
                    .then(resolve, reject)
                    .finally(() => clearTimeout(timer));
            });
        });
    }

    protected get workspace(): string {
        return this.fixedPlace().workspace;
    }

    protected get browser(): BrowserJournals {
        return this.fixedPlace().browser;
    }

    /**
     * The workspace under which journals are stored. It is known by the first call, and stays fixed so that a journal stays where
     * it began.
     */
    protected fixedPlace(): { workspace: string; browser: BrowserJournals } {
        const workspace = this.workspaceService.workspace?.resource.toString() ?? '';
        return (this.place ??= { workspace, browser: new BrowserJournals(workspace) });
    }
}

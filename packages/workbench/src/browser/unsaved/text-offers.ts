import { fileErrorCause, plainMessage } from '@ecb/core/lib/browser';
import { CommandContribution, CommandRegistry, MenuContribution, MenuModelRegistry, MessageService, URI } from '@theia/core';
import { CommonMenus } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { JournalEntry } from '../../common/unsaved/journal-protocol';
import { longestChain } from '../../common/unsaved/journal-records';
import { JournalKeeper } from './journal-keeper';
import { JournalStores } from './journal-stores';
import { DISCARD, TextRestorer } from './text-restorer';

const RECOVER = { id: 'ecb.unsaved.recover', category: 'File', label: 'Recover Unsaved Text' };
const RESTORE = 'Restore';
const MAX_NAMES = 5;

/** Offers back the unsaved text of pages that were closed or have crashed. Text that is neither restored nor discarded is offered again. */
@injectable()
export class TextOffers implements CommandContribution, MenuContribution {
    @inject(JournalStores) protected readonly stores!: JournalStores;
    @inject(JournalKeeper) protected readonly keeper!: JournalKeeper;
    @inject(TextRestorer) protected readonly restorer!: TextRestorer;
    @inject(MessageService) protected readonly messages!: MessageService;

    registerCommands(commands: CommandRegistry): void {
        commands.registerCommand(RECOVER, {
            execute: async () => {
                if (!(await this.offer())) {
                    void this.messages.info('No closed page has left unsaved text in this folder.', { timeout: 5000 });
                }
            }
        });
    }

    registerMenus(menus: MenuModelRegistry): void {
        menus.registerMenuAction(CommonMenus.FILE_SAVE, { commandId: RECOVER.id, order: 'z' });
    }

    /** Offers the abandoned texts, and returns whether it has shown the user any message. */
    async offer(): Promise<boolean> {
        try {
            const entries = await this.unsaved();
            if (entries.length > 0) {
                this.ask(entries).catch((error: unknown) => this.restorer.report(entries[0].uri, error));
            }
            return entries.length > 0;
        } catch (error) {
            void this.messages.warn(plainMessage(`ECB cannot look for unsaved text of earlier pages: ${fileErrorCause(error)}.`));
            return true;
        }
    }

    protected async unsaved(): Promise<JournalEntry[]> {
        const unsaved: JournalEntry[] = [];
        for (const entry of await this.stores.abandoned()) {
            const isOffered = !this.restorer.inHand.has(entry.id) && !this.keeper.owns(entry.id);
            const chain = isOffered && longestChain(await this.stores.read(entry.id));
            if (chain && (await this.restorer.isSaved(chain))) {
                await this.stores.remove(entry.id);
            } else if (chain) {
                unsaved.push(entry);
            }
        }
        return unsaved;
    }

    protected async ask(entries: JournalEntry[]): Promise<void> {
        const names = namesOf(entries);
        const time = new Date(entries.at(-1)!.changedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
        const text = `ECB has kept the unsaved text of ${names}, last typed on ${time}.`;
        const answer = await this.messages.info(plainMessage(text), { timeout: 0 }, RESTORE, DISCARD);
        // Meanwhile, the page that typed a text may have reconnected, or another page may have restored it.
        const now = answer ? await this.stores.abandoned() : [];
        const left = entries.filter(entry => now.some(({ id }) => id === entry.id));
        if (answer && left.length < entries.length) {
            const taken = namesOf(entries.filter(entry => !left.includes(entry)));
            void this.messages.info(plainMessage(`Another page has taken over the unsaved text of ${taken}.`));
        }
        if (answer === DISCARD && left.length > 0) {
            const ids = left.map(({ id }) => id);
            await this.restorer.discard(ids, namesOf(left));
        } else if (answer === RESTORE) {
            for (const { id, uri } of left) {
                await this.restore(id).catch((error: unknown) => this.restorer.report(uri, error));
            }
        }
    }

    protected async restore(id: string): Promise<void> {
        const chain = longestChain(await this.stores.read(id));
        await (chain && this.restorer.restore(id, chain, true));
    }
}

function namesOf(entries: readonly JournalEntry[]): string {
    const names = [...new Set(entries.map(({ uri }) => uri))].map(uri => new URI(uri).path.base);
    const shown =
        names.length > MAX_NAMES ? [...names.slice(0, MAX_NAMES - 1), `${names.length - MAX_NAMES + 1} more files`] : names;
    return new Intl.ListFormat('en-GB').format(shown);
}

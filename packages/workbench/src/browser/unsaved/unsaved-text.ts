import { plainMessage, ReloadStorage } from '@ecb/core/lib/browser';
import { keepInStoredLayout } from '@ecb/core/lib/internals/editor-widget';
import { MessageService, UNTITLED_SCHEME, URI } from '@theia/core';
import { FrontendApplicationContribution, OnWillStopAction } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager, EditorWidget } from '@theia/editor/lib/browser';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import { JournalServer } from '../../common/unsaved/journal-protocol';
import { JOURNAL_VERSION, JournalRecord, longestChain } from '../../common/unsaved/journal-records';
import { SavingModel } from '../saving/saving-model';
import { JournalKeeper } from './journal-keeper';
import { JournalStores } from './journal-stores';
import { TextOffers } from './text-offers';
import { TextRestorer } from './text-restorer';

/** A tab's storage holds about five million UTF-16 units. JSON's escapes can make a text longer, and other state needs room too. */
const TAIL_ROOM = 1_000_000;

/** What a page tells the next one in its tab about a document that is unsaved or untitled. */
interface CarriedDocument {
    uri: string;
    /** The id of the document's journal. An untitled document that was never edited has none. */
    journal?: string;
    /** The number of the last change, and the records that the journal may lack. */
    n: number;
    tail: JournalRecord[];
    /** Cursors and scroll positions by editor id. Theia applies its own copy to the saved text, where they may not fit. */
    views: Record<string, object>;
}

/** Version 1 of `ecb.unsavedText`, which knew a file's version by its time and size. */
interface ReleasedDocument extends Pick<CarriedDocument, 'uri' | 'views'> {
    text: string;
    languageId: string;
    fileVersion?: { etag: string; encoding: string };
}

/** Starts the journals, restores unsaved text after a reload, and offers the user the unsaved text that other pages have left. */
@injectable()
export class UnsavedText implements FrontendApplicationContribution {
    @inject(EditorManager) protected readonly editors!: EditorManager;
    @inject(ReloadStorage) protected readonly reloadStorage!: ReloadStorage;
    @inject(FileService) protected readonly files!: FileService;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(JournalServer) protected readonly server!: JournalServer;
    @inject(JournalStores) protected readonly stores!: JournalStores;
    @inject(JournalKeeper) protected readonly keeper!: JournalKeeper;
    @inject(TextRestorer) protected readonly restorer!: TextRestorer;
    @inject(TextOffers) protected readonly offers!: TextOffers;

    onStart(): void {
        this.editors.onCreated(widget => isUntitled(widget) && keepInStoredLayout(widget));
    }

    async onDidInitializeLayout(): Promise<void> {
        this.keeper.start();
        const released = this.reloadStorage.take<ReleasedDocument[]>('ecb.unsavedText', 1) ?? [];
        const documents = [
            ...(this.reloadStorage.carry('ecb.unsavedEditors', 1, () => this.collect()) ?? []),
            ...(await Promise.all(released.map(document => this.migrate(document))))
        ];
        for (const widget of this.editors.all) {
            if (isUntitled(widget) && !documents.some(({ uri }) => uri === widget.editor.uri.toString())) {
                widget.dispose();
            }
        }
        for (const document of documents) {
            await this.restore(document).catch((error: unknown) => this.restorer.report(document.uri, error));
        }
        void this.offers.offer();
        this.server.takeRecoveryNotices().then(
            notices => notices.forEach(notice => void this.messages.warn(plainMessage(notice), { timeout: 0 })),
            () => undefined
        );
    }

    /** The action runs only after Theia's own question, to which the user has then answered "Save" or "Don't Save". */
    onWillStop(): OnWillStopAction | undefined {
        const { documents } = this.keeper;
        const before = documents.map(failedSavesOf);
        const action = async (): Promise<boolean> => {
            // Theia would leave after "Save" even if the save has failed.
            if (documents.some((model, index) => model.dirty && failedSavesOf(model) > before[index])) {
                return false;
            }
            await Promise.all(documents.map(model => this.keeper.forget(model)));
            return true;
        };
        void this.keeper.flushAll();
        return documents.length > 0 ? { reason: 'Unsaved text', priority: Infinity, action } : undefined;
    }

    protected collect(): CarriedDocument[] {
        const empty = this.editors.all.filter(widget => isUntitled(widget) && !widget.saveable.dirty).map(documentOf);
        const models = new Set([...this.keeper.documents, ...empty.filter(model => !!model)]);
        const room = TAIL_ROOM / models.size;
        return [...models].map(model => {
            const { uri, languageId } = model;
            const journal = this.keeper.journalOf(model);
            const tail = journal?.tail(room) ?? [{ version: JOURNAL_VERSION, n: 0, uri, languageId, length: 0, text: '' }];
            const views = this.widgetsOf(uri).map(({ id, editor }) => [id, editor.storeViewState()] as const);
            return { uri, journal: journal?.id, n: journal?.n ?? 0, tail, views: Object.fromEntries(views) };
        });
    }

    protected async restore({ uri, journal, n, tail, views }: CarriedDocument): Promise<void> {
        // The tab's own copy of a short text is enough, also if the server has gone again.
        const isWhole = longestChain(tail)?.start.text !== undefined;
        const chain = longestChain([...(journal && !isWhole ? await this.stores.read(journal) : []), ...tail]);
        if (chain) {
            await this.restorer.restore(journal, chain, false);
            this.widgetsOf(uri).forEach(({ editor, id }) => views[id] && editor.restoreViewState(views[id]));
        }
        if (!chain || chain.n < n) {
            const text = `The last change to ${new URI(uri).path.base} is missing: the page ended before it could be stored.`;
            void this.messages.warn(plainMessage(text), { timeout: 0 });
        }
    }

    protected async migrate({ uri, text, languageId, fileVersion, views }: ReleasedDocument): Promise<CarriedDocument> {
        const file = new URI(uri);
        const stat = fileVersion && (await this.files.resolve(file, { resolveMetadata: true }).catch(() => undefined));
        const content =
            stat && stat.etag === fileVersion.etag ? await this.files.readFile(file).catch(() => undefined) : undefined;
        const facts = { uri, languageId, encoding: fileVersion?.encoding, base: content?.etag };
        return { uri, views, n: 0, tail: [{ version: JOURNAL_VERSION, n: 0, ...facts, length: text.length, text }] };
    }

    protected widgetsOf(uri: string): EditorWidget[] {
        return this.editors.all.filter(widget => documentOf(widget)?.uri === uri);
    }
}

function isUntitled(widget: EditorWidget): boolean {
    return widget.editor.uri.scheme === UNTITLED_SCHEME;
}

function documentOf(widget: EditorWidget): MonacoEditorModel | undefined {
    return MonacoEditor.get(widget)?.document;
}

function failedSavesOf(model: MonacoEditorModel): number {
    return model instanceof SavingModel ? model.failedSaves : 0;
}

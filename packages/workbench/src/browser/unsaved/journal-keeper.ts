import { fileErrorCause, plainMessage, Reconnection, ServerAway } from '@ecb/core/lib/browser';
import { MessageService, UNTITLED_SCHEME, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager } from '@theia/editor/lib/browser';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import { MonacoTextModelService } from '@theia/monaco/lib/browser/monaco-text-model-service';
import { Journal } from '../../common/unsaved/journal';
import { DocumentFacts } from '../../common/unsaved/journal-records';
import { SavingModel } from '../saving/saving-model';
import { JournalStores } from './journal-stores';

/** A change is written after this delay, together with those that follow it in that time. */
const DELAY_MS = 150;
/** A server that has refused a journal is asked again after this time, and a millisecond more for each thousand characters. */
const RETRY_MS = 3000;

interface Kept {
    journal: Journal;
    isFlushDue?: boolean;
    retry?: number;
}

/**
 * Gives each document a journal for as long as it has unsaved text in an editor. A document without an editor is only unsaved for the
 * moment in which a program changes it, as when a setting is written.
 */
@injectable()
export class JournalKeeper {
    @inject(MonacoTextModelService) protected readonly models!: MonacoTextModelService;
    @inject(EditorManager) protected readonly editors!: EditorManager;
    @inject(FileService) protected readonly files!: FileService;
    @inject(JournalStores) protected readonly stores!: JournalStores;
    @inject(Reconnection) protected readonly connection!: Reconnection;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected readonly kept = new Map<MonacoEditorModel, Kept>();
    /** The journals of text that was saved or thrown away while the server could not be told. */
    protected readonly undropped = new Set<Journal>();
    protected readonly warnings = new Set<string>();

    start(): void {
        this.models.models.forEach(model => this.follow(model));
        this.models.onDidCreate(model => this.follow(model));
        this.editors.onCreated(widget => {
            const model = MonacoEditor.get(widget)?.document;
            if (model && this.canKeep(model) && !this.kept.has(model)) {
                this.note(model, undefined, true);
            }
        });
        this.connection.onDidReconnect(() => {
            this.undropped.forEach(journal => void this.drop(journal));
            // The new connection holds a journal only once it has written the whole of it.
            this.kept.forEach(({ journal }) => journal.restart());
            void this.flushAll();
        });
    }

    journalOf(model: MonacoEditorModel): Journal | undefined {
        return this.kept.get(model)?.journal;
    }

    get documents(): MonacoEditorModel[] {
        return [...this.kept.keys()];
    }

    /** Whether the journal is one of this page's. The server does not know that of a journal which it has not taken. */
    owns(id: string): boolean {
        const journals = [...this.kept.values()].map(({ journal }) => journal);
        return [...journals, ...this.undropped].some(journal => journal.id === id);
    }

    flushAll(): Promise<unknown> {
        return Promise.all(this.documents.map(model => this.flush(model, true)));
    }

    /** Writes the document's journal, and returns whether the server or the browser now has the text. */
    async flush(model: MonacoEditorModel, retriesServer = false): Promise<boolean> {
        const kept = this.kept.get(model);
        if (!kept) {
            return true;
        }
        const { journal } = kept;
        const failure = await journal.flush(retriesServer).catch((error: unknown) => error);
        if (journal.serverFailure && this.kept.get(model) === kept) {
            this.warn(journal.serverFailure, failure);
            const retry = (): void => {
                kept.retry = undefined;
                void this.flush(model, true);
            };
            kept.retry ??= window.setTimeout(retry, RETRY_MS + model.textEditorModel.getValueLength() / 1000);
        }
        return !failure;
    }

    /** Removes the document's journal. */
    async forget(model: MonacoEditorModel): Promise<void> {
        const journal = this.takeAway(model);
        await (journal && this.drop(journal));
    }

    protected follow(model: MonacoEditorModel): void {
        if (!this.canKeep(model)) {
            return;
        }
        const restart = (): void => this.note(model);
        // Theia has added its listener before this one, so `dirty` is up to date here.
        model.textEditorModel.onDidChangeContent((event: monaco.editor.IModelContentChangedEvent) => this.note(model, event));
        model.textEditorModel.onDidChangeLanguage(restart);
        model.onDidSaveModel(restart);
        model.onDirtyChanged(() => model.dirty || this.forget(model));
        // A document that goes without being saved or reverted leaves its journal to be offered.
        model.onWillDispose(() => {
            const journal = this.takeAway(model);
            void journal?.end().then(() => this.stores.release(journal.id));
        });
        restart();
    }

    protected canKeep(model: MonacoEditorModel): boolean {
        const { scheme } = new URI(model.uri);
        return model.isResolved() && (scheme === UNTITLED_SCHEME || this.files.hasProvider(scheme));
    }

    /**
     * Records a change in the document's journal. Without an event, no edit describes the change, and the whole text is written
     * again.
     */
    protected note(
        model: MonacoEditorModel,
        event?: monaco.editor.IModelContentChangedEvent,
        hasEditor = this.kept.has(model)
    ): void {
        if (!model.dirty || !(hasEditor || MonacoEditor.findByDocument(this.editors, model).length > 0)) {
            return;
        }
        const changes = event && !event.isFlush && !event.isEolChange ? event.changes : undefined;
        const kept = this.kept.get(model) ?? this.begin(model, changes);
        if (changes) {
            kept.journal.record(changes.map(({ rangeOffset, rangeLength, text }) => [rangeOffset, rangeLength, text]));
        } else {
            kept.journal.restart();
        }
        if (!kept.isFlushDue) {
            kept.isFlushDue = true;
            window.setTimeout(() => {
                kept.isFlushDue = false;
                void this.flush(model);
            }, DELAY_MS);
        }
    }

    protected begin(model: MonacoEditorModel, changes: readonly monaco.editor.IModelContentChange[] | undefined): Kept {
        const length = (): number => model.textEditorModel.getValueLength();
        const growth = changes?.reduce((sum, { text, rangeLength }) => sum + text.length - rangeLength, 0);
        const fileLength = growth !== undefined && model instanceof SavingModel ? length() - growth : undefined;
        const kept = {
            journal: this.stores.create({ facts: () => factsOf(model), text: () => model.getText(), length }, fileLength)
        };
        this.kept.set(model, kept);
        return kept;
    }

    protected takeAway(model: MonacoEditorModel): Journal | undefined {
        const kept = this.kept.get(model);
        this.kept.delete(model);
        window.clearTimeout(kept?.retry);
        return kept?.journal;
    }

    protected async drop(journal: Journal): Promise<void> {
        this.undropped.add(journal);
        await journal.drop().then(
            () => this.undropped.delete(journal),
            () => undefined
        );
    }

    /**
     * Warns once about each failure to keep a journal. A server that is merely away needs no warning, since the status bar shows
     * that.
     */
    protected warn(serverFailure: unknown, browserFailure: unknown): void {
        const cause = fileErrorCause(serverFailure);
        const text = browserFailure
            ? `ECB cannot keep a copy of your unsaved text, on the server (${cause}) or in the browser (${fileErrorCause(browserFailure)}).`
            : `The server cannot keep a copy of your unsaved text: ${cause}. This browser keeps it instead.`;
        if ((browserFailure || !(serverFailure instanceof ServerAway)) && !this.warnings.has(text)) {
            this.warnings.add(text);
            void this.messages.warn(plainMessage(text));
        }
    }
}

function factsOf(model: MonacoEditorModel): DocumentFacts {
    const { uri, languageId } = model;
    return { uri, languageId, encoding: model.getEncoding(), base: model instanceof SavingModel ? model.base : undefined };
}

import { fileErrorCause, plainMessage } from '@ecb/core/lib/browser';
import { normalizeLineEnds } from '@ecb/tags/lib/model/text-edit';
import { MessageService, UNTITLED_SCHEME, UntitledResourceResolver, URI } from '@theia/core';
import { ConfirmDialog } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager, EditorWidget, EncodingMode } from '@theia/editor/lib/browser';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import { MonacoTextModelService } from '@theia/monaco/lib/browser/monaco-text-model-service';
import { applyEdits, Chain, DocumentFacts } from '../../common/unsaved/journal-records';
import { SavingModel } from '../saving/saving-model';
import { TextComparisons } from '../saving/text-comparisons';
import { JournalKeeper } from './journal-keeper';
import { JournalStores } from './journal-stores';

const USE = 'Use Unsaved Text';
export const DISCARD = 'Discard...';

/** Puts the text of a journal back into an editor, or beside its file if that has changed since. */
@injectable()
export class TextRestorer {
    @inject(EditorManager) protected readonly editors!: EditorManager;
    @inject(MonacoTextModelService) protected readonly models!: MonacoTextModelService;
    @inject(UntitledResourceResolver) protected readonly untitled!: UntitledResourceResolver;
    @inject(FileService) protected readonly files!: FileService;
    @inject(JournalKeeper) protected readonly keeper!: JournalKeeper;
    @inject(JournalStores) protected readonly stores!: JournalStores;
    @inject(TextComparisons) protected readonly comparisons!: TextComparisons;
    @inject(MessageService) protected readonly messages!: MessageService;

    /** The journals that this page is restoring or asking about, and which it therefore does not offer. */
    readonly inHand = new Set<string>();

    /**
     * Restores a journal's text. The journal `id` is removed only once that text is in another one. `reveal` brings the editor to
     * the front.
     */
    async restore(id: string | undefined, chain: Chain, reveal: boolean): Promise<void> {
        const { start, edits } = chain;
        const uri = new URI(start.uri);
        const own = start.text === undefined ? undefined : applyEdits(start.text, edits);
        // If the page ended before it had sent the whole text, and the file has changed too, only the typed pieces can be
        // rescued.
        const rescue = (why: string): Promise<void> =>
            this.rescue(id, start, own ?? edits.map(([, , text]) => text).join(''), why);
        if (uri.scheme === UNTITLED_SCHEME) {
            return this.fill(id, await this.openUntitled(uri, start.languageId, reveal), own ?? '');
        }
        const model = await this.openFile(uri, start.encoding, reveal).catch(fileErrorCause);
        if (typeof model === 'string') {
            return rescue(`Its file cannot be opened: ${model}.`);
        }
        const fits = model instanceof SavingModel && model.base === start.base && !model.dirty;
        const present = model.getText();
        const text = own ?? (fits && present.length === start.length ? applyEdits(present, edits) : undefined);
        if (text === undefined) {
            await rescue('Only the typed pieces were kept, since its file has changed.');
        } else if (fits || text === present) {
            await this.fill(id, model, text);
        } else {
            await this.compare(id, start, text, model.dirty);
        }
    }

    /** Whether the file has the journal's text. That happens if the server went away between a save and the removal of its journal. */
    async isSaved({ start, edits }: Chain): Promise<boolean> {
        const uri = new URI(start.uri);
        if (start.text === undefined || uri.scheme === UNTITLED_SCHEME) {
            return false;
        }
        const file = await this.files.read(uri, { encoding: start.encoding, limits: { size: Infinity } }).catch(() => undefined);
        return !!file && normalizeLineEnds(file.value) === normalizeLineEnds(applyEdits(start.text, edits));
    }

    async discard(ids: readonly string[], names: string): Promise<void> {
        const msg = `Discard the unsaved text of ${names}? It cannot be brought back.`;
        if (await new ConfirmDialog({ title: 'Discard Unsaved Text', msg, ok: 'Discard', maxWidth: 520 }).open()) {
            await Promise.all(ids.map(id => this.stores.remove(id)));
        }
    }

    protected async compare(id: string | undefined, facts: DocumentFacts, text: string, isEdited: boolean): Promise<void> {
        const { uri, languageId, encoding, base } = facts;
        const file = new URI(uri);
        // The last edits may have come from the tab's storage, so the text waits for its answer in a journal of its own.
        const journal = this.stores.create({
            facts: () => ({ uri, languageId, encoding, base }),
            text: () => text,
            length: () => text.length
        });
        this.inHand.add(journal.id);
        await journal.flush();
        await (id && this.stores.remove(id));
        await this.comparisons.open(text, file, 'unsaved text ⟷ file');
        const change = isEdited ? 'has been edited again' : 'has changed';
        const question = `${file.path.base} ${change} since its unsaved text was typed. The diff compares the two.`;
        const act = async (answer: string | undefined): Promise<void> => {
            if (answer === USE) {
                return this.fill(journal.id, await this.openFile(file, undefined, true), text);
            }
            await (answer === DISCARD ? this.discard([journal.id], file.path.base) : undefined);
            // If the journal still exists, it can be offered again.
            this.inHand.delete(journal.id);
            await this.stores.release(journal.id);
        };
        this.messages
            .warn(plainMessage(question), { timeout: 0 }, USE, DISCARD)
            .then(act)
            .catch((error: unknown) => this.report(uri, error));
    }

    report(uri: string, error: unknown): void {
        const text = `The unsaved text of ${new URI(uri).path.base} is still kept, but cannot be used now: ${fileErrorCause(error)}.`;
        void this.messages.error(plainMessage(text));
    }

    protected async rescue(id: string | undefined, { uri, languageId }: DocumentFacts, text: string, why: string): Promise<void> {
        const { path } = new URI(uri);
        const model = await this.openUntitled(new URI().withScheme(UNTITLED_SCHEME).withPath(path), languageId, true);
        await this.fill(id, model, text);
        void this.messages.warn(plainMessage(`The unsaved text of ${path.base} is in an untitled editor. ${why}`));
    }

    protected async fill(id: string | undefined, model: MonacoEditorModel, text: string): Promise<void> {
        if (model.getText() !== text) {
            // The edit is one step, so that Undo returns to the saved text.
            const { textEditorModel } = model;
            const { CRLF, LF } = monaco.editor.EndOfLineSequence;
            textEditorModel.pushStackElement();
            textEditorModel.pushEditOperations(null, [{ range: textEditorModel.getFullModelRange(), text }], () => null);
            if (text.includes('\n')) {
                textEditorModel.pushEOL(text.includes('\r') ? CRLF : LF);
            }
            textEditorModel.pushStackElement();
        }
        // The editor is ready, and need not wait for the new journal.
        if (id) {
            this.inHand.add(id);
            this.keeper
                .flush(model)
                .then(isKept => (isKept ? this.stores.remove(id) : undefined))
                .catch(() => undefined);
        }
    }

    protected async openFile(uri: URI, encoding: string | undefined, reveal: boolean): Promise<MonacoEditorModel> {
        // The file is checked first, because Theia's own error blames a missing provider whatever the cause.
        if ((await this.files.resolve(uri)).isDirectory) {
            throw new Error('it is a directory');
        }
        const model = MonacoEditor.get(await this.open(uri, reveal))!.document;
        await (encoding ? model.setEncoding(encoding, EncodingMode.Decode) : undefined);
        return model;
    }

    /** Opens an untitled editor at the wanted URI, or at a new one if the editor there already has text. */
    protected async openUntitled(wanted: URI, languageId: string, reveal: boolean): Promise<MonacoEditorModel> {
        const isTaken = this.models.models.some(model => model.uri === wanted.toString() && model.getText() !== '');
        const widget = await this.open(isTaken ? this.untitled.createUntitledURI(wanted.path.ext) : wanted, reveal);
        widget.editor.setLanguage(languageId);
        return MonacoEditor.get(widget)!.document;
    }

    protected async open(uri: URI, reveal: boolean): Promise<EditorWidget> {
        const shown = this.editors.all.find(widget => MonacoEditor.get(widget)?.document.uri === uri.toString());
        return shown && !reveal ? shown : this.editors.open(uri, { mode: reveal ? 'activate' : 'open' });
    }
}

import { errorText, fileErrorCause, plainMessage, ReloadStorage } from '@ecb/core/lib/browser';
import { MessageService, ResourceVersion, UNTITLED_SCHEME, URI } from '@theia/core';
import { FrontendApplicationContribution, OnWillStopAction } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager, EditorWidget } from '@theia/editor/lib/browser';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';

interface UnsavedDocument {
    uri: string;
    text: string;
    languageId: string;
    /** Of the file that the edits began from, so that saving still notices a change made outside. */
    fileVersion?: ResourceVersion;
    /** Cursors and scroll positions by editor id. Theia applies its own copy to the saved text, where they may not fit. */
    views: Record<string, object>;
}

/** Carries unsaved text, and untitled editors, across a reload of the page. */
@injectable()
export class UnsavedText implements FrontendApplicationContribution {
    @inject(EditorManager) protected readonly editors!: EditorManager;
    @inject(ReloadStorage) protected readonly reloadStorage!: ReloadStorage;
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected discarded = false;

    onStart(): void {
        this.editors.onCreated(widget => {
            // Theia leaves an editor without a state out of the stored layout, and with it its split.
            if (isUntitled(widget)) {
                widget.storeState = () => ({});
            }
        });
    }

    async onDidInitializeLayout(): Promise<void> {
        const documents = this.reloadStorage.carry('ecb.unsavedText', 1, () => (this.discarded ? [] : this.collect())) ?? [];
        for (const widget of this.editors.all) {
            if (isUntitled(widget) && !documents.some(({ uri }) => uri === widget.editor.uri.toString())) {
                widget.dispose();
            }
        }
        for (const document of documents) {
            await this.restore(document).catch(error => this.rescue(document, error));
        }
    }

    /** Runs only after Theia's own question, to which the user has then answered "Save" or "Don't Save". */
    onWillStop(): OnWillStopAction | undefined {
        const action = (): boolean => (this.discarded = true);
        return this.editors.all.some(widget => widget.saveable.dirty)
            ? { reason: 'Unsaved text', priority: Infinity, action }
            : undefined;
    }

    protected collect(): UnsavedDocument[] {
        const documents = new Map<MonacoEditorModel, UnsavedDocument>();
        for (const widget of this.editors.all) {
            const model = MonacoEditor.get(widget)?.document;
            if (model && (model.dirty || isUntitled(widget))) {
                const { uri, languageId } = model;
                const document = documents.get(model) ?? {
                    uri,
                    languageId,
                    text: model.getText(),
                    fileVersion: model['resourceVersion'],
                    views: {}
                };
                document.views[widget.id] = widget.editor.storeViewState();
                documents.set(model, document);
            }
        }
        return [...documents.values()];
    }

    protected async restore({ uri, text, languageId, fileVersion, views }: UnsavedDocument): Promise<void> {
        const open = this.editors.all.filter(widget => MonacoEditor.get(widget)?.document.uri === uri);
        const widget = open[0] ?? (await this.editors.open(new URI(uri), { mode: 'open' }));
        const model = MonacoEditor.get(widget)!.document;
        if (model.getText() !== text) {
            // As one edit, so that Undo returns to the saved text.
            const { textEditorModel } = model;
            textEditorModel.pushEditOperations(null, [{ range: textEditorModel.getFullModelRange(), text }], () => null);
            textEditorModel.pushStackElement();
            model['resourceVersion'] = fileVersion;
        }
        if (isUntitled(widget)) {
            widget.editor.setLanguage(languageId);
        }
        open.filter(({ id }) => views[id]).forEach(({ editor, id }) => editor.restoreViewState(views[id]));
    }

    /** The file may have been deleted meanwhile, or its host disconnected. */
    protected async rescue(document: UnsavedDocument, error: unknown): Promise<void> {
        const file = new URI(document.uri);
        const { path } = file;
        // Theia's own error blames a missing provider, whatever the cause.
        const cause = await this.fileService.resolve(file).then(() => errorText(error), fileErrorCause);
        await this.restore({
            ...document,
            uri: new URI().withScheme(UNTITLED_SCHEME).withPath(path).toString(),
            fileVersion: undefined
        });
        void this.messages.warn(
            plainMessage(`The unsaved text of ${path.base} is in an untitled editor. Its file cannot be opened: ${cause}.`)
        );
    }
}

function isUntitled(widget: EditorWidget): boolean {
    return widget.editor.uri.scheme === UNTITLED_SCHEME;
}

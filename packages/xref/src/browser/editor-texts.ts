import { pathOf } from '@ecb/core/lib/browser';
import { chooseLanguage } from '@ecb/tags/lib/detection/language-choice';
import { languageById } from '@ecb/tags/lib/languages';
import { MAX_SOURCE_SIZE } from '@ecb/tags/lib/model/limits';
import { URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import { MonacoWorkspace } from '@theia/monaco/lib/browser/monaco-workspace';
import { IndexServer } from '../common/index-protocol';

/** Lets the index see the texts of editors that differ from their files. They are sent only when a question is about to be asked. */
@injectable()
export class EditorTexts {
    @inject(IndexServer) protected readonly server!: IndexServer;
    @inject(MonacoWorkspace) protected readonly workspace!: MonacoWorkspace;

    /** By path, the version that the server has. */
    protected readonly sent = new Map<string, string>();
    protected readonly ownLanguages = new WeakMap<MonacoEditorModel, { id: string | undefined }>();

    /** `asked` is the file that the question is about. */
    send(asked?: string): void {
        const stale = new Set(this.sent.keys());
        for (const document of this.workspace.textDocuments) {
            const uri = new URI(document.uri);
            const path = pathOf(uri);
            const isWanted =
                uri.scheme === 'file' ? document.dirty || this.hasOtherLanguage(document) : path === asked || this.sent.has(path);
            if (
                !isWanted ||
                document.textEditorModel.isDisposed() ||
                document.textEditorModel.getValueLength() > MAX_SOURCE_SIZE
            ) {
                continue;
            }
            const { languageId, textEditorModel: model } = document;
            const version = `${model.id} ${model.getVersionId()} ${languageId}`;
            stale.delete(path);
            if (this.sent.get(path) !== version) {
                this.sent.set(path, version);
                void this.server.setEditorText(path, { text: model.getValue(), languageId });
            }
        }
        for (const path of stale) {
            this.sent.delete(path);
            void this.server.setEditorText(path, undefined);
        }
    }

    /** After a new connection, the server has none. */
    forget(): void {
        this.sent.clear();
    }

    /** The user or a setting has chosen it. */
    protected hasOtherLanguage(document: MonacoEditorModel): boolean {
        const chosen = languageById(document.languageId);
        if (chosen && !this.ownLanguages.has(document) && document.textEditorModel.getValueLength() <= MAX_SOURCE_SIZE) {
            this.ownLanguages.set(document, { id: chooseLanguage(new URI(document.uri).path.base, document.getText())?.id });
        }
        return chosen !== undefined && chosen.id !== this.ownLanguages.get(document)?.id;
    }
}

import { URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';
import { MonacoTextModelService } from '@theia/monaco/lib/browser/monaco-text-model-service';
import { LanguageChooser } from './language-chooser';

/** Chooses a document's language before any editor, window or plugin sees the document. */
@injectable()
export class LanguageChoosingModels extends MonacoTextModelService {
    @inject(LanguageChooser) protected readonly chooser!: LanguageChooser;

    override async loadModel(uri: URI): Promise<MonacoEditorModel> {
        const document = await super.loadModel(uri);
        if (document.isResolved()) {
            this.chooser.follow(document);
        }
        return document;
    }
}

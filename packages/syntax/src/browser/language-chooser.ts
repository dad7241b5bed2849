import { editorLanguage } from '@ecb/colours/lib/editor-language';
import { LANGUAGE_SAMPLE_LENGTH } from '@ecb/tags/lib/detection/language-choice';
import { MODE_LINE_REACH } from '@ecb/tags/lib/detection/mode-line';
import { DisposableCollection, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileSystemPreferences } from '@theia/filesystem/lib/common/filesystem-preferences';
import { match } from '@theia/monaco-editor-core/esm/vs/base/common/glob';
import { ILanguageService } from '@theia/monaco-editor-core/esm/vs/editor/common/languages/language';
import { StandaloneServices } from '@theia/monaco-editor-core/esm/vs/editor/standalone/browser/standaloneServices';
import { MonacoEditorModel } from '@theia/monaco/lib/browser/monaco-editor-model';

/** This is as much of the first line as Theia shows to Monaco. */
const FIRST_LINE_LENGTH = 1000;

@injectable()
export class LanguageChooser {
    @inject(FileSystemPreferences) protected readonly preferences!: FileSystemPreferences;

    protected get languages(): ILanguageService {
        return StandaloneServices.get(ILanguageService);
    }

    /**
     * Sets a document's language, and sets it again after a save or a change of the associations. It stops once somebody else
     * sets another language.
     */
    follow(document: MonacoEditorModel): void {
        const choose = (): string => this.choose(document);
        document.textEditorModel.setLanguage({
            get languageId(): string {
                return choose();
            },
            onDidChange: listener =>
                new DisposableCollection(
                    this.languages.onDidChange(() => listener(choose())),
                    document.onDidSaveModel(() => listener(choose()))
                )
        });
    }

    protected choose(document: MonacoEditorModel): string {
        const { path } = new URI(document.uri);
        const firstLine = document.getLineContent(1).slice(0, FIRST_LINE_LENGTH);
        const guessed = this.languages.createByFilepathOrFirstLine(document.textEditorModel.uri, firstLine).languageId;
        // Monaco's guess obeys the associations, and this is how it matches them.
        const isAssociated = Object.keys(this.preferences['files.associations'] ?? {}).some(pattern =>
            match(pattern, pattern.includes('/') ? path.toString() : path.base, { ignoreCase: true })
        );
        return isAssociated
            ? guessed
            : editorLanguage(path.base, sampleOf(document), guessed, id => this.languages.isRegisteredLanguageId(id));
    }
}

/** Both ends of the text, which is all that the choice reads. */
function sampleOf(document: MonacoEditorModel): string {
    const length = document.textEditorModel.getValueLength();
    const slice = (start: number, end: number): string =>
        document.getText({ start: document.positionAt(start), end: document.positionAt(end) });
    return length <= LANGUAGE_SAMPLE_LENGTH + MODE_LINE_REACH
        ? document.getText()
        : slice(0, LANGUAGE_SAMPLE_LENGTH) + slice(length - MODE_LINE_REACH, length);
}

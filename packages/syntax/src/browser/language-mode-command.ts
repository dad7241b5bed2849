import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorCommandContribution } from '@theia/editor/lib/browser/editor-command';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { LanguageChooser } from './language-chooser';

/** Makes "Auto Detect", in "Change Language Mode", choose as opening the file does. */
@injectable()
export class LanguageModeCommand extends EditorCommandContribution {
    @inject(LanguageChooser) protected readonly chooser!: LanguageChooser;

    protected override async configureLanguage(): Promise<void> {
        const editor = MonacoEditor.getCurrent(this.editorManager);
        const picked = editor && (await this.codeLanguageQuickPickService.pickEditorLanguage(editor.document.languageId));
        if (picked?.value === 'autoDetect') {
            editor?.documents.forEach(document => this.chooser.follow(document));
        } else if (picked) {
            editor?.setLanguage(picked.value.id);
        }
    }
}

import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorManager } from '@theia/editor/lib/browser';
import { MonacoDiffEditor } from '@theia/monaco/lib/browser/monaco-diff-editor';

interface ComputedDiff {
    waitForDiff(): Promise<void>;
}

/** A new diff goes to its first difference once that is computed. A reader who has moved on by then keeps their place. */
@injectable()
export class FirstDifference implements FrontendApplicationContribution {
    @inject(EditorManager) protected readonly editorManager!: EditorManager;

    initialize(): void {
        this.editorManager.onCreated(({ editor }) => {
            if (editor instanceof MonacoDiffEditor) {
                this.yieldToReader(editor);
            }
        });
    }

    protected yieldToReader(editor: MonacoDiffEditor): void {
        const { diffEditor } = editor;
        const reveal = diffEditor.revealFirstDiff.bind(diffEditor);
        diffEditor.revealFirstDiff = async (): Promise<void> => {
            const start = diffEditor.getPosition();
            await (diffEditor as unknown as ComputedDiff).waitForDiff();
            if (start && diffEditor.getPosition()?.equals(start)) {
                reveal();
            }
        };
    }
}

import * as monaco from '@theia/monaco-editor-core';

/** Keeps an editor at the end of its growing text, until the user scrolls away. Scrolling back to the end resumes. */
export class TailFollower {
    following = true;

    constructor(protected readonly editor: monaco.editor.ICodeEditor) {
        editor.onDidScrollChange(({ scrollTopChanged, scrollHeightChanged }) => {
            if (scrollTopChanged && !scrollHeightChanged) {
                this.following = this.distanceToEnd <= editor.getOption(monaco.editor.EditorOption.lineHeight) / 2;
            }
        });
        editor.onDidLayoutChange(() => this.follow());
    }

    /** Call this after adding text. It scrolls to the end, unless the user has scrolled away. */
    follow(): void {
        if (this.following) {
            const top = this.editor.getScrollTop() + Math.max(0, this.distanceToEnd);
            this.editor.setScrollTop(top, monaco.editor.ScrollType.Immediate);
        }
    }

    protected get distanceToEnd(): number {
        const { editor } = this;
        const end = editor.getBottomForLineNumber(editor.getModel()?.getLineCount() ?? 1);
        return end - editor.getScrollTop() - editor.getLayoutInfo().height;
    }
}

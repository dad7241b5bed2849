import { Disposable, DisposableCollection } from '@theia/core';
import * as monaco from '@theia/monaco-editor-core';
import { ICodeEditor } from '@theia/monaco-editor-core/esm/vs/editor/browser/editorBrowser';
import { Range } from '@theia/monaco-editor-core/esm/vs/editor/common/core/range';
import { ICursorSelectionChangedEvent } from '@theia/monaco-editor-core/esm/vs/editor/common/cursorEvents';
import { CommonFindController } from '@theia/monaco-editor-core/esm/vs/editor/contrib/find/browser/findController';
import { FoldingController } from '@theia/monaco-editor-core/esm/vs/editor/contrib/folding/browser/folding';
import { FoldingModel } from '@theia/monaco-editor-core/esm/vs/editor/contrib/folding/browser/foldingModel';
import { FoldingRegion } from '@theia/monaco-editor-core/esm/vs/editor/contrib/folding/browser/foldingRanges';
import { MessageController } from '@theia/monaco-editor-core/esm/vs/editor/contrib/message/browser/messageController';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { LineEdit, linesAfter, ShownLines, staysWithin } from '../../common/editor/narrowed-lines';
import { internalEditor } from '../../internals/monaco-interfaces';
import { guardEdits } from './edit-guard';
import { BANNER_HEIGHT, NarrowedBanner } from './narrowed-banner';
import { clampSelections, confineFinding } from './narrowed-cursor';

const REFUSAL = 'That would change hidden text. Widen the editor first.';

/** Keeps one editor narrowed, so that it shows only some of its lines. Disposing of this object widens the editor. */
export class NarrowedEditor implements Disposable {
    protected readonly toDispose = new DisposableCollection();
    readonly onDidWiden = this.toDispose.onDispose;
    readonly banner: NarrowedBanner;

    /** The editor under Monaco's internal type, which can hide lines. */
    protected readonly control: ICodeEditor;
    protected readonly model: monaco.editor.ITextModel;
    protected folding: FoldingModel | null | undefined;
    protected lastEditsWereShown = true;

    constructor(
        editor: MonacoEditor,
        public lines: ShownLines
    ) {
        const control = (this.control = internalEditor(editor.getControl()));
        const { enabled } = editor.getControl().getOption(monaco.editor.EditorOption.stickyScroll);
        const findState = CommonFindController.get(control)?.getState();
        this.model = editor.document.textEditorModel;
        this.banner = new NarrowedBanner(control, () => {
            this.dispose();
            control.focus();
        });
        // An empty edit makes Monaco forget its automatic indentation. The next edit would otherwise trim that from a hidden
        // line.
        this.model.applyEdits([]);
        // Sticky scroll would draw the hidden lines that lead to the tag.
        control.updateOptions({ stickyScroll: { enabled: false } });
        this.toDispose.pushAll([
            { dispose: () => this.showAll(enabled) },
            this.banner,
            guardEdits(editor.getControl(), this.model, {
                allowed: edits => this.allowed(edits),
                willApply: edits => this.moveLines(edits)
            }),
            this.model.onDidChangeContent(event => this.handleEdits(event)),
            // Theia takes the model out of an editor while that is hidden.
            control.onDidChangeModel(() => this.enter()),
            control.onDidChangeHiddenAreas(() => queueMicrotask(() => this.openFoldsAround())),
            control.onDidChangeCursorSelection(event => this.confineCursor(event)),
            control.onDidDispose(() => this.dispose()),
            ...(findState ? [findState.onFindReplaceStateChange(() => confineFinding(control, this.range))] : [])
        ]);
        this.enter();
        confineFinding(control, this.range);
        clampSelections(control, this.range);
        void this.findFolding(true);
    }

    dispose(): void {
        this.toDispose.dispose();
    }

    protected get range(): Range {
        return Range.lift(this.model.validateRange(new monaco.Range(this.lines.first, 1, this.lines.last, Infinity)));
    }

    protected enter(): void {
        if (this.control.getModel()) {
            this.banner.show();
            this.hideLines();
            void this.findFolding();
        }
    }

    protected hideLines(): void {
        const { first, last } = this.lines;
        const hidden = [new Range(1, 1, first - 1, 1), new Range(last + 1, 1, this.model.getLineCount(), 1)];
        const exists = [first > 1, last < this.model.getLineCount()];
        if (this.control.getModel()) {
            this.control.setHiddenAreas([], this);
            this.control.setHiddenAreas(
                hidden.filter((_, side) => exists[side]),
                this
            );
            if (this.control.getBottomForLineNumber(last) <= this.control.getLayoutInfo().height) {
                this.control.setScrollTop(0);
            }
        }
    }

    protected showAll(hasStickyScroll: boolean): void {
        const { control } = this;
        control.updateOptions({ stickyScroll: { enabled: hasStickyScroll } });
        if (control.getModel()) {
            const line = control.getPosition()?.lineNumber ?? 1;
            const fromTop = control.getTopForLineNumber(line) - control.getScrollTop() + BANNER_HEIGHT;
            control.setHiddenAreas([], this);
            control.setScrollTop(control.getTopForLineNumber(line) - fromTop);
            CommonFindController.get(control)?.getState().change({ searchScope: null }, false);
        }
    }

    /**
     * A command's edits are all made or all refused. The exception is trimming the ends of lines, which just skips the hidden
     * lines.
     */
    protected allowed<T extends LineEdit>(edits: readonly T[]): T[] | undefined {
        const isTrimming = ({ range, text }: LineEdit): boolean =>
            !text &&
            range.endColumn === this.model.getLineMaxColumn(range.endLineNumber) &&
            /^[ \t]+$/.test(this.model.getValueInRange(range));
        const shown = edits.filter(edit => staysWithin(this.lines, edit));
        if ((shown.length === edits.length || edits.every(isTrimming)) && linesAfter(this.lines, shown)) {
            return shown;
        }
        // A message closes when the cursor is set, which the refused command is about to do.
        setTimeout(
            () => this.control.hasModel() && MessageController.get(this.control)?.showMessage(REFUSAL, this.control.getPosition())
        );
        return undefined;
    }

    /**
     * Adjusts the shown lines to some edits. It runs before they are applied, because Monaco fails if they remove the last shown
     * line.
     */
    protected moveLines(edits: readonly LineEdit[]): void {
        const lines = linesAfter(this.lines, edits);
        this.lastEditsWereShown = edits.every(edit => staysWithin(this.lines, edit));
        if (lines) {
            this.lines = lines;
        } else {
            this.dispose();
        }
    }

    /**
     * Widens the editor if Undo or Redo changes hidden text, which the user must see. Edits from another editor of the file do
     * not widen it.
     */
    protected handleEdits({ changes, isFlush, isUndoing, isRedoing }: monaco.editor.IModelContentChangedEvent): void {
        if (isFlush || ((isUndoing || isRedoing) && this.control.hasWidgetFocus() && !this.lastEditsWereShown)) {
            this.dispose();
        } else if (changes.some(({ range, text }) => range.startLineNumber !== range.endLineNumber || text.includes('\n'))) {
            this.hideLines();
            clampSelections(this.control, this.range);
        }
    }

    /** A jump to hidden text, such as Go to Line, widens the editor. Keys and the mouse stop at its edges. */
    protected confineCursor(event: ICursorSelectionChangedEvent): void {
        const { selection, secondarySelections, oldSelections, source, modelVersionId, oldModelVersionId } = event;
        const isJump = (source === 'api' || source.startsWith('code.')) && secondarySelections.length === 0;
        if (modelVersionId !== oldModelVersionId) {
            // The cursor was moved by an edit, which may still widen the editor. So the cursor is confined only afterwards.
            queueMicrotask(() => !this.toDispose.disposed && clampSelections(this.control, this.range));
        } else if (this.foldsAround.length > 0) {
            queueMicrotask(() => {
                this.openFoldsAround();
                clampSelections(this.control, this.range, oldSelections ?? undefined);
            });
        } else if (isJump && !Range.areIntersectingOrTouching(selection, this.range)) {
            this.dispose();
            this.control.revealRangeInCenter(selection);
        } else {
            clampSelections(this.control, this.range);
        }
    }

    protected async findFolding(opensTag = false): Promise<void> {
        this.folding = await FoldingController.get(this.control)?.getFoldingModel();
        this.unfold(opensTag ? this.foldsAt(this.lines.last) : this.foldsAround);
    }

    protected foldsAt(line: number): FoldingRegion[] {
        return this.toDispose.disposed ? [] : (this.folding?.getAllRegionsAtLine(line, region => region.isCollapsed) ?? []);
    }

    /**
     * The closed folds that start above the shown lines. Fold All closes the block around the tag too, which would hide
     * everything.
     */
    protected get foldsAround(): FoldingRegion[] {
        return this.foldsAt(this.lines.first).filter(region => region.startLineNumber < this.lines.first);
    }

    protected openFoldsAround(): void {
        this.unfold(this.foldsAround);
    }

    protected unfold(regions: FoldingRegion[]): void {
        if (regions.length > 0) {
            this.folding?.toggleCollapseState(regions);
            this.hideLines();
        }
    }
}

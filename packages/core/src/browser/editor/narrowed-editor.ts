import { Disposable, DisposableCollection } from '@theia/core';
import { codicon } from '@theia/core/lib/browser';
import * as monaco from '@theia/monaco-editor-core';
import { ICodeEditor } from '@theia/monaco-editor-core/esm/vs/editor/browser/editorBrowser';
import { CommonFindController } from '@theia/monaco-editor-core/esm/vs/editor/contrib/find/browser/findController';
import { MessageController } from '@theia/monaco-editor-core/esm/vs/editor/contrib/message/browser/messageController';
import { Range } from '@theia/monaco-editor-core/esm/vs/editor/common/core/range';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { LineEdit, linesAfter, ShownLines, staysWithin } from '../../common/editor/narrowed-lines';
import { guardEdits } from './edit-guard';

const BANNER_HEIGHT = 26;

/** One editor for as long as it shows only some of its lines. Disposing of it widens the editor. */
export class NarrowedEditor implements Disposable {
    protected readonly toDispose = new DisposableCollection();
    readonly onDidWiden = this.toDispose.onDispose;

    protected readonly control: monaco.editor.ICodeEditor;
    /** The same editor, with the methods that Monaco does not publish. */
    protected readonly internal: ICodeEditor;
    protected readonly model: monaco.editor.ITextModel;
    protected readonly banner: HTMLElement;

    constructor(
        editor: MonacoEditor,
        public lines: ShownLines,
        name: string
    ) {
        const control = (this.control = editor.getControl());
        this.internal = control as unknown as ICodeEditor;
        this.model = editor.document.textEditorModel;
        this.banner = createBanner(name, () => {
            this.dispose();
            control.focus();
        });
        const findState = this.finder?.getState();
        this.toDispose.pushAll([
            { dispose: () => this.showAll() },
            guardEdits(control, this.model, {
                allows: edits => this.allows(edits),
                // Monaco fails if an edit takes away the last line that it shows.
                willApply: edits => linesAfter(this.lines, edits) ?? this.dispose()
            }),
            this.model.onDidChangeContent(event => this.followEdits(event)),
            // Theia takes the model out of an editor while that is hidden.
            control.onDidChangeModel(() => this.hideLines()),
            control.onDidChangeCursorSelection(event => this.confineCursor(event)),
            control.onDidDispose(() => this.dispose()),
            ...(findState ? [findState.onFindReplaceStateChange(() => this.confineFinding())] : [])
        ]);
        this.hideLines();
        this.confineFinding();
        this.clampSelections();
    }

    dispose(): void {
        this.toDispose.dispose();
    }

    protected get finder(): CommonFindController | null {
        return CommonFindController.get(this.internal);
    }

    protected get range(): Range {
        return new Range(this.lines.first, 1, this.lines.last, this.model.getLineMaxColumn(this.lines.last));
    }

    protected hideLines(): void {
        const { first, last } = this.lines;
        const hidden = [
            [1, first - 1],
            [last + 1, this.model.getLineCount()]
        ].filter(([from, to]) => from <= to);
        if (this.control.getModel()) {
            this.internal.setHiddenAreas([], this);
            this.internal.setHiddenAreas(
                hidden.map(([from, to]) => new Range(from, 1, to, 1)),
                this
            );
            if (!this.banner.isConnected) {
                this.internal.setBanner(this.banner, BANNER_HEIGHT);
            }
            if (this.control.getBottomForLineNumber(last) <= this.control.getLayoutInfo().height) {
                this.control.setScrollTop(0);
            }
        }
    }

    protected showAll(): void {
        this.internal.setBanner(null, 0);
        if (this.control.getModel()) {
            const line = this.control.getPosition()?.lineNumber ?? 1;
            const fromTop = this.control.getTopForLineNumber(line) - this.control.getScrollTop() + BANNER_HEIGHT;
            this.internal.setHiddenAreas([], this);
            this.control.setScrollTop(this.control.getTopForLineNumber(line) - fromTop);
            this.finder?.getState().change({ searchScope: null }, false);
        }
    }

    protected allows(edits: readonly LineEdit[]): boolean {
        const allowed = edits.every(edit => staysWithin(this.lines, edit)) && linesAfter(this.lines, edits) !== undefined;
        if (!allowed) {
            // A message closes when the cursor is set, which the refused command is about to do.
            setTimeout(() => {
                const position = this.control.getPosition();
                if (position) {
                    MessageController.get(this.internal)?.showMessage(
                        'That would change hidden text. Widen the editor first.',
                        position
                    );
                }
            });
        }
        return allowed;
    }

    /** Undoing can reach hidden text, which must then be seen. Another editor of the file may change it quietly. */
    protected followEdits({ changes, isFlush, isUndoing, isRedoing }: monaco.editor.IModelContentChangedEvent): void {
        const isUnseen =
            (isUndoing || isRedoing) && this.control.hasWidgetFocus() && !changes.every(edit => staysWithin(this.lines, edit));
        const lines = isFlush || isUnseen ? undefined : linesAfter(this.lines, changes);
        if (!lines) {
            this.dispose();
        } else if (changes.some(({ range, text }) => range.startLineNumber !== range.endLineNumber || text.includes('\n'))) {
            this.lines = lines;
            this.hideLines();
            this.clampSelections();
        }
    }

    /** A jump to hidden text, such as Go to Line, widens the editor. Keys and the mouse stop at its edges. */
    protected confineCursor({
        selection,
        secondarySelections,
        source,
        modelVersionId,
        oldModelVersionId
    }: monaco.editor.ICursorSelectionChangedEvent): void {
        if (modelVersionId !== oldModelVersionId && source !== 'restoreState') {
            // The lines are known only once the model has announced its change.
            queueMicrotask(() => !this.toDispose.disposed && this.clampSelections());
            return;
        }
        const isJump = source === 'api' || source.startsWith('code.');
        const isOutside = secondarySelections.length === 0 && !Range.areIntersectingOrTouching(selection, this.range);
        if (isJump && isOutside && !this.finder?.getState().isRevealed) {
            this.dispose();
            this.control.revealRangeInCenter(selection, monaco.editor.ScrollType.Immediate);
        } else {
            this.clampSelections();
        }
    }

    protected clampSelections(): void {
        const { range } = this;
        const all = this.control.getSelections() ?? [];
        if (all.every(selection => range.containsRange(selection))) {
            return;
        }
        const clamp = (position: monaco.Position): monaco.IPosition =>
            range.containsPosition(position)
                ? position
                : position.lineNumber < range.startLineNumber
                  ? range.getStartPosition()
                  : range.getEndPosition();
        // A command such as Select All Occurrences has no business outside.
        const touching = all.filter(selection => Range.areIntersectingOrTouching(selection, range));
        const kept = touching.length > 0 ? touching : all.slice(0, 1);
        const clamped = kept.map(selection =>
            monaco.Selection.fromPositions(clamp(selection.getSelectionStart()), clamp(selection.getPosition()))
        );
        this.control.setSelections(clamped, 'keyboard');
    }

    /** Find and Replace get the shown lines as their scope, unless the user has chosen some of them. */
    protected confineFinding(): void {
        const state = this.finder?.getState();
        const { range } = this;
        const isConfined = state?.searchScope?.every(
            scope => range.equalsRange(scope) || (range.containsRange(scope) && scope.startLineNumber < scope.endLineNumber)
        );
        if (state?.isRevealed && !isConfined) {
            state.change({ searchScope: [range] }, false);
        }
    }
}

function createBanner(name: string, widen: () => void): HTMLElement {
    const create = (tag: string, properties: Partial<HTMLElement>): HTMLElement =>
        Object.assign(document.createElement(tag), properties);
    const banner = create('div', { className: 'ecb-narrowed', role: 'status' });
    banner.append(
        create('span', { className: codicon('fold'), ariaHidden: 'true' }),
        create('span', { className: 'ecb-narrowed-text', textContent: `Narrowed to ${name}` }),
        create('button', { textContent: 'Widen', onclick: widen })
    );
    return banner;
}

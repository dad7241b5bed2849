import { Disposable, DisposableCollection } from '@theia/core';
import debounce from '@theia/core/shared/lodash.debounce';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { OpenedFolds } from './opened-folds';

/** If there are more matches than this, only those in view are marked, and the scroll bar shows none. */
const MAX_ALL_MARKED = 200;
const MAX_MARKED = 2000;
const CURSOR_DELAY_MS = 40;
const MARGIN_COLUMNS = 4;

/** Matches in the order of the text. */
export interface MatchList {
    count: number;
    /** A match for which this returns undefined is not marked. */
    rangeAt(index: number): monaco.Range | undefined;
    /** The index of the first match that is on this line or after it. */
    firstFrom(lineNumber: number): number;
}

const EMPTY_LIST: MatchList = { count: 0, rangeAt: () => undefined, firstFrom: () => 0 };

const options = (className: string, more?: monaco.editor.IModelDecorationOptions): monaco.editor.IModelDecorationOptions => ({
    className,
    showIfCollapsed: true,
    stickiness: monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
    ...more
});
const OTHER = options('ecb-match');
const OTHER_WITH_RULER = options('ecb-match', {
    overviewRuler: { color: { id: 'editorOverviewRuler.findMatchForeground' }, position: monaco.editor.OverviewRulerLane.Center }
});

/** Shows a match in one editor, and marks the others. */
export class MatchView implements Disposable {
    readonly folds: OpenedFolds;

    protected readonly control: monaco.editor.ICodeEditor;
    protected readonly others: monaco.editor.IEditorDecorationsCollection;
    protected readonly current: monaco.editor.IEditorDecorationsCollection;
    protected readonly toDispose = new DisposableCollection();
    protected list = EMPTY_LIST;
    protected cursor: monaco.Position | undefined;
    /**
     * The cursor moves with a delay. The status bar, the breadcrumbs and the windows follow it, and the match should be drawn
     * first.
     */
    protected readonly placeCursorSoon = debounce(() => this.placeCursor(), CURSOR_DELAY_MS);

    constructor(readonly editor: MonacoEditor) {
        this.folds = new OpenedFolds(editor);
        this.control = editor.getControl();
        this.others = this.control.createDecorationsCollection();
        this.current = this.control.createDecorationsCollection();
        this.toDispose.pushAll([
            // The marks are set in a microtask, because a listener of Monaco's view must not change that view.
            this.control.onDidScrollChange(() => queueMicrotask(() => this.list.count > MAX_ALL_MARKED && this.markOthers())),
            { dispose: () => this.show() }
        ]);
    }

    /** Puts a range in view, and the cursor at one end of it. */
    moveTo(range: monaco.Range, end: 1 | -1): void {
        const { control } = this;
        const { Immediate } = monaco.editor.ScrollType;
        this.cursor = end > 0 ? range.getEndPosition() : range.getStartPosition();
        void this.placeCursorSoon();
        this.folds.moveTo(range, () => this.placeCursor());
        // Monaco lays the lines out once more to scroll sideways, so that is avoided if the match is within the editor's width.
        const { typicalHalfwidthCharacterWidth } = control.getOption(monaco.editor.EditorOption.fontInfo);
        const right =
            (control.getVisibleColumnFromPosition(range.getEndPosition()) + MARGIN_COLUMNS) * typicalHalfwidthCharacterWidth;
        if (control.getScrollLeft() === 0 && right < control.getLayoutInfo().contentWidth) {
            control.revealLinesInCenterIfOutsideViewport(range.startLineNumber, range.endLineNumber, Immediate);
        } else {
            control.revealRangeInCenterIfOutsideViewport(range, Immediate);
        }
    }

    /** Makes the cursor's delayed move now. */
    placeCursor(): void {
        const { cursor } = this;
        this.cursor = undefined;
        if (cursor) {
            this.control.setPosition(cursor);
        }
    }

    /**
     * Marks the matches, and `range` as the current one. If there is a replacement, the current match is struck out and followed
     * by it.
     */
    show(list = EMPTY_LIST, range?: monaco.Range, replacement?: string): void {
        const preview =
            replacement === undefined
                ? undefined
                : { inlineClassName: 'ecb-replaced', after: { content: replacement, inlineClassName: 'ecb-replacement' } };
        const look = options(preview ? 'ecb-replaced-match' : 'ecb-current-match', { zIndex: 10, ...preview });
        this.current.set(range ? [{ range, options: look }] : []);
        this.list = list;
        this.markOthers();
    }

    dispose(): void {
        this.placeCursor();
        this.toDispose.dispose();
    }

    protected markOthers(): void {
        const { list } = this;
        const isFew = list.count <= MAX_ALL_MARKED;
        // The indexes of the first match and of the one after the last, in a range of lines and the lines next to it.
        const within = ({ startLineNumber, endLineNumber }: monaco.Range): number[] => [
            list.firstFrom(startLineNumber - 1),
            list.firstFrom(endLineNumber + 2)
        ];
        const stretches = isFew ? [[0, list.count]] : this.control.getVisibleRanges().map(within);
        const current = this.current.getRange(0);
        const ranges = stretches.flatMap(([from, to]) =>
            Array.from({ length: Math.min(to - from, MAX_MARKED) }, (_, index) => list.rangeAt(from + index) ?? []).flat()
        );
        const look = isFew ? OTHER_WITH_RULER : OTHER;
        this.others.set(ranges.filter(range => !range.equalsRange(current)).map(range => ({ range, options: look })));
    }
}

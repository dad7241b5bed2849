import { Disposable, DisposableCollection } from '@theia/core';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import { OpenedFolds } from './opened-folds';

/** With more matches, only those in view are marked, and the scroll bar shows none. */
const MAX_ALL_MARKED = 200;
const MAX_MARKED = 2000;

/** Matches in the order of the text. */
export interface MatchList {
    count: number;
    /** Without a range, it is not marked. */
    rangeAt(index: number): monaco.Range | undefined;
    /** The index of the first one on a line or after it. */
    firstFrom(lineNumber: number): number;
}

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
    protected list: MatchList | undefined;

    constructor(readonly editor: MonacoEditor) {
        this.folds = new OpenedFolds(editor);
        this.control = editor.getControl();
        this.others = this.control.createDecorationsCollection();
        this.current = this.control.createDecorationsCollection();
        this.toDispose.pushAll([
            // An event of the view must not change it.
            this.control.onDidScrollChange(() =>
                queueMicrotask(() => this.list && this.list.count > MAX_ALL_MARKED && this.markOthers())
            ),
            { dispose: () => this.show(undefined, undefined) }
        ]);
    }

    /** Puts the cursor at one end of a range, and that in view. */
    moveTo(range: monaco.Range, end: 1 | -1): void {
        this.folds.moveTo(range, () => this.control.setPosition(end > 0 ? range.getEndPosition() : range.getStartPosition()));
        this.control.revealRangeInCenterIfOutsideViewport(range, monaco.editor.ScrollType.Immediate);
    }

    /** With a replacement, the current match is struck out and followed by it. */
    show(list: MatchList | undefined, range: monaco.Range | undefined, replacement?: string): void {
        const preview =
            replacement === undefined
                ? undefined
                : { inlineClassName: 'ecb-replaced', after: { content: replacement, inlineClassName: 'ecb-replacement' } };
        this.list = undefined;
        this.current.set(
            range
                ? [{ range, options: options(preview ? 'ecb-replaced-match' : 'ecb-current-match', { zIndex: 10, ...preview }) }]
                : []
        );
        this.list = list;
        this.markOthers();
    }

    dispose(): void {
        this.toDispose.dispose();
    }

    protected markOthers(): void {
        const { list } = this;
        const isFew = list !== undefined && list.count <= MAX_ALL_MARKED;
        const stretches = isFew
            ? [[0, list.count]]
            : this.control
                  .getVisibleRanges()
                  .map(({ startLineNumber, endLineNumber }) => [
                      list?.firstFrom(startLineNumber - 1) ?? 0,
                      list?.firstFrom(endLineNumber + 2) ?? 0
                  ]);
        const current = this.current.getRange(0);
        const ranges = stretches.flatMap(([from, to]) =>
            Array.from({ length: Math.min(to - from, MAX_MARKED) }, (_, index) => list?.rangeAt(from + index) ?? []).flat()
        );
        this.others.set(
            ranges
                .filter(range => !range.equalsRange(current))
                .map(range => ({ range, options: isFew ? OTHER_WITH_RULER : OTHER }))
        );
    }
}

import * as monaco from '@theia/monaco-editor-core';
import { ICodeEditor } from '@theia/monaco-editor-core/esm/vs/editor/browser/editorBrowser';
import { EditorOption } from '@theia/monaco-editor-core/esm/vs/editor/common/config/editorOptions';
import { Position } from '@theia/monaco-editor-core/esm/vs/editor/common/core/position';
import { Range } from '@theia/monaco-editor-core/esm/vs/editor/common/core/range';
import { Selection } from '@theia/monaco-editor-core/esm/vs/editor/common/core/selection';
import { CommonFindController } from '@theia/monaco-editor-core/esm/vs/editor/contrib/find/browser/findController';

/** Cuts the selections down to a range. Those wholly outside it, as from Select All Occurrences, are dropped. */
export function clampSelections(
    editor: ICodeEditor,
    range: Range,
    all: readonly Selection[] = editor.getSelections() ?? []
): void {
    if (editor.getSelections()?.every(selection => range.containsRange(selection)) ?? true) {
        return;
    }
    const clamp = (position: Position): monaco.IPosition =>
        range.containsPosition(position)
            ? position
            : position.lineNumber < range.startLineNumber
              ? range.getStartPosition()
              : range.getEndPosition();
    const touching = all.filter(selection => Range.areIntersectingOrTouching(selection, range));
    const kept = touching.length > 0 ? [...touching, ...wrappedMatch(editor, range, touching, all.at(-1)!)] : all.slice(0, 1);
    editor.setSelections(
        kept.map(selection => Selection.fromPositions(clamp(selection.getSelectionStart()), clamp(selection.getPosition()))),
        'keyboard'
    );
}

/** If Add Selection to Next Find Match has found a match in a hidden line, this continues the search from the first shown line. */
function wrappedMatch(editor: ICodeEditor, range: Range, selected: readonly Selection[], added: Selection): Selection[] {
    const model = editor.getModel();
    const state = CommonFindController.get(editor)?.getState();
    if (!model || !state || added.isEmpty() || selected.includes(added)) {
        return [];
    }
    const separators = state.wholeWord ? editor.getOption(EditorOption.wordSeparators) : null;
    const match = model
        .findMatches(model.getValueInRange(added), range, false, state.matchCase, separators, false)
        .find(found => !selected.some(selection => Range.areIntersecting(selection, found.range)));
    return match ? [Selection.fromPositions(match.range.getStartPosition(), match.range.getEndPosition())] : [];
}

/** Limits Find and Replace to the range, unless the user has already limited them to some of its lines. */
export function confineFinding(editor: ICodeEditor, range: Range): void {
    const state = CommonFindController.get(editor)?.getState();
    const isConfined = state?.searchScope?.every(
        scope => range.equalsRange(scope) || (range.containsRange(scope) && scope.startLineNumber < scope.endLineNumber)
    );
    if (state?.isRevealed && !isConfined) {
        state.change({ searchScope: [range] }, false);
    }
}

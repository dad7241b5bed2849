import { Disposable } from '@theia/core';
import * as monaco from '@theia/monaco-editor-core';
import { LineEdit } from '../../common/editor/narrowed-lines';

type Guard = (edits: readonly LineEdit[]) => boolean;

const guardsByModel = new WeakMap<monaco.editor.ITextModel, Map<monaco.editor.ICodeEditor, Guard>>();

/**
 * Lets a function refuse an editor's edits, each whole. Monaco has no event for that, but all that an editor does to
 * a text goes through one method of the model, with the editor's selections. Reading the file again passes none.
 */
export function guardEdits(editor: monaco.editor.ICodeEditor, model: monaco.editor.ITextModel, guard: Guard): Disposable {
    const guards = guardsByModel.get(model) ?? intercept(model);
    guards.set(editor, guard);
    return { dispose: () => guards.get(editor) === guard && guards.delete(editor) };
}

function intercept(model: monaco.editor.ITextModel): Map<monaco.editor.ICodeEditor, Guard> {
    const guards = new Map<monaco.editor.ICodeEditor, Guard>();
    const push = model.pushEditOperations.bind(model);
    model.pushEditOperations = (...args) => {
        const [selections, edits] = args;
        const author = guards.size > 0 && selections?.length ? authorOf(model, selections) : undefined;
        const guard = author && guards.get(author);
        return guard && !guard(edits.map(({ range, text }) => ({ range: model.validateRange(range), text })))
            ? null
            : push(...args);
    };
    guardsByModel.set(model, guards);
    return guards;
}

function authorOf(model: monaco.editor.ITextModel, [primary]: monaco.Selection[]): monaco.editor.ICodeEditor | undefined {
    const editors = monaco.editor.getEditors().filter(editor => editor.getModel() === model);
    return (
        editors.find(editor => editor.hasWidgetFocus()) ?? editors.find(editor => editor.getSelection()?.equalsSelection(primary))
    );
}

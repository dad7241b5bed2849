import { Disposable } from '@theia/core';
import * as monaco from '@theia/monaco-editor-core';
import { LineEdit } from '../../common/editor/narrowed-lines';
import { interceptEdits } from '../../internals/text-editor';

type Model = monaco.editor.ITextModel;

export interface EditGuard {
    /** Chooses which of the guarded editor's edits are made. If it returns undefined, the command that makes them is refused. */
    allowed<T extends LineEdit>(edits: readonly T[]): T[] | undefined;
    /** Is called before all edits of the text, whichever editor makes them. */
    willApply(edits: readonly LineEdit[]): void;
}

const guardsByModel = new WeakMap<Model, Map<monaco.editor.ICodeEditor, EditGuard>>();

/** Lets a guard check the edits that one editor makes to a model. Other editors of the same model stay free to edit it. */
export function guardEdits(editor: monaco.editor.ICodeEditor, model: Model, guard: EditGuard): Disposable {
    const guards = guardsByModel.get(model) ?? intercept(model);
    guards.set(editor, guard);
    return { dispose: () => guards.get(editor) === guard && guards.delete(editor) };
}

function intercept(model: Model): Map<monaco.editor.ICodeEditor, EditGuard> {
    const guards = new Map<monaco.editor.ICodeEditor, EditGuard>();
    const validated = <T extends LineEdit>(edits: readonly T[]): T[] =>
        edits.map(edit => {
            const range = model.validateRange(edit.range);
            return { ...edit, range, startsAtLineEnd: range.startColumn === model.getLineMaxColumn(range.startLineNumber) };
        });

    interceptEdits(model, {
        filter: (edits, selections) => {
            const author = guards.size > 0 && selections?.length ? authorOf(model, selections) : undefined;
            const guard = author && guards.get(author);
            const allowed = guard ? guard.allowed(validated(edits)) : edits;
            return guard && allowed?.length === 0 ? undefined : allowed;
        },
        willApply: edits => guards.forEach(guard => guard.willApply(validated(edits)))
    });
    guardsByModel.set(model, guards);
    return guards;
}

function authorOf(model: Model, [primary]: monaco.Selection[]): monaco.editor.ICodeEditor | undefined {
    const editors = monaco.editor.getEditors().filter(editor => editor.getModel() === model);
    return (
        editors.find(editor => editor.hasWidgetFocus()) ?? editors.find(editor => editor.getSelection()?.equalsSelection(primary))
    );
}

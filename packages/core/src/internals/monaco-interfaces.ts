import type * as monaco from '@theia/monaco-editor-core';
import type { ICodeEditor } from '@theia/monaco-editor-core/esm/vs/editor/browser/editorBrowser';
import type { DiffEditorWidget } from '@theia/monaco-editor-core/esm/vs/editor/browser/widget/diffEditor/diffEditorWidget';
import type { ITextModel } from '@theia/monaco-editor-core/esm/vs/editor/common/model';

/** Monaco's contributions, such as folding, take its internal type of an editor. Only that type can hide lines or show a banner. */
export function internalEditor(editor: monaco.editor.ICodeEditor): ICodeEditor {
    return editor as unknown as ICodeEditor;
}

/** Monaco's registries of providers take its internal type of a model. Only that type gives the tokens of a line. */
export function internalModel(model: monaco.editor.ITextModel): ITextModel {
    return model as unknown as ITextModel;
}

/** The public type of a diff editor cannot wait for the diff, and says neither whether that was cut short nor which options apply. */
export function internalDiffEditor(editor: monaco.editor.IDiffEditor): DiffEditorWidget {
    return editor as unknown as DiffEditorWidget;
}

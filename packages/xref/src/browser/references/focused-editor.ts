import { Synchronizer } from '@ecb/core/lib/browser';
import * as monaco from '@theia/monaco-editor-core';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';

/** The current editor, unless the focus is in a peek or on the left of a diff, which have editors and cursors of their own. */
export function focusedEditor({ source }: Synchronizer): MonacoEditor | undefined {
    const focused = monaco.editor.getEditors().find(each => each.hasTextFocus());
    return !focused || focused === source?.editor?.getControl() ? source?.editor : undefined;
}

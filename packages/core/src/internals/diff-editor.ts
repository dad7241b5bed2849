import type * as monaco from '@theia/monaco-editor-core';
import { internalDiffEditor } from './monaco-interfaces';

/** Theia gives a diff editor the whole of its tab, and has no place for a bar above it. This keeps the bar's height free. */
export function leaveRoomForBar(editor: monaco.editor.IDiffEditor, bar: HTMLElement): void {
    const layout = editor.layout.bind(editor);
    editor.layout = size => layout(size && { width: size.width, height: Math.max(0, size.height - bar.offsetHeight) });
}

/**
 * Theia moves the cursor of a new diff editor to the first difference, as soon as the diff is computed. That can take seconds,
 * and the jump cannot be cancelled. This leaves the jump out if the user has moved the cursor in the meantime.
 */
export function skipLateJumpToFirstDiff(editor: monaco.editor.IDiffEditor): void {
    const reveal = editor.revealFirstDiff.bind(editor);
    editor.revealFirstDiff = async (): Promise<void> => {
        const start = editor.getPosition();
        await internalDiffEditor(editor).waitForDiff();
        if (start && editor.getPosition()?.equals(start)) {
            reveal();
        }
    };
}

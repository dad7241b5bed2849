import { expect } from '../support/expect';
import { GEOMETRY } from '../support/geometry-files';
import { moveTo, withEditor } from '../support/outline';

export function writeGeometry(tree) {
    Object.entries(GEOMETRY).forEach(([name, text]) => tree.write(name, text));
}

/** Opens a file, and puts the cursor into the first match of a text, at its `|` or else its start. */
export async function goTo(ide, tree, name, text) {
    await ide.openPath(tree.path(name));
    await expect(ide.editor).toBeVisible();
    const { lineNumber, column } = await withEditor(
        ide,
        (editor, sought) => ({ ...editor.getModel().findMatches(sought, false, false, true)[0].range.getStartPosition() }),
        text.replace('|', '')
    );
    await moveTo(ide, lineNumber, column + Math.max(0, text.indexOf('|')));
    await ide.expectEditorFocused();
}

/** `shape.cpp:2:15`. */
export function expectAt(ide, place) {
    const where = shell => {
        const { editor } = shell.getCurrentWidget('main');
        const cursor = editor.getControl().getPosition();
        return `${editor.uri.path.base}:${cursor?.lineNumber}:${cursor?.column}`;
    };
    return expect.poll(() => ide.withShell(where)).toBe(place);
}

/** Returns once the index has all files. The notice that says so is closed, because it would take the next Escape. */
export async function indexed(ide) {
    await ide.execute('ecb.index.update');
    await ide.execute('notifications.commands.clearAll');
}

export const picks = ide => ide.page.locator('.quick-input-list .monaco-list-row');

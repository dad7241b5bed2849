import { expect } from '@playwright/test';
import { moveTo, withEditor } from '../support/outline';

const FILES = {
    'geo/base.hpp': `class Base {
public:
    int id;
    virtual void draw();
    int rank();
};
`,
    'geo/shape.hpp': `#include "base.hpp"
class Shape : public Base {
public:
    /** The area, <b>scaled</b>. */
    double area(int scale, int digits);
    void draw();
};
int walk(int depth);
`,
    'geo/shape.cpp': `#include "shape.hpp"
double Shape::area(int scale, int digits) {
    return walk(scale) * id;
}
int descend(int depth) { return walk(depth - 1); }
int walk(int depth) {
    return descend(depth); // walk
}
`,
    'main.cpp': `#include "geo/shape.hpp"
int main(int count) {
    Shape shape;
    double total = shape.area(count, 2);
    return walk(count) + twin() + nowhere();
}
`,
    'one/twin.c': 'int twin(void) { return 1; }\n',
    'two/twin.c': 'int twin(void) { return walk(2); }\n'
};

export function writeGeometry(tree) {
    Object.entries(FILES).forEach(([name, text]) => tree.write(name, text));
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

/** Returns once the index has all files. */
export const indexed = ide => ide.execute('ecb.index.update');

export const picks = ide => ide.page.locator('.quick-input-list .monaco-list-row');

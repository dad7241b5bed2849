import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './command';
import { expect } from './expect';

export const SHAPE = readFileSync(path.join(ROOT, 'test/fixtures/outlines/shape.cpp'), 'utf8');

/** The names of a window's rows, each with a dot for each level below the top. */
export function expectOutline(ide, expected, window = 'Methods') {
    const rows = ide.window(window).getByRole('treeitem');
    const draw = all => all.map(row => '.'.repeat(row.ariaLevel - 1) + /^[^,:(]*/.exec(row.ariaLabel)[0]).join(' ');
    return expect.poll(() => rows.evaluateAll(draw)).toBe(expected);
}

/** Runs a function in the page, on the Monaco editor of the current tab. */
export async function withEditor(ide, action, argument) {
    return ide.withShell(
        (shell, [source, value]) => (0, eval)(source)(shell.getCurrentWidget('main').editor.getControl(), value),
        [action.toString(), argument]
    );
}

export const textOf = ide => withEditor(ide, editor => editor.getValue());

export const moveTo = (ide, lineNumber, column = 5) =>
    withEditor(ide, (editor, position) => editor.setPosition(position), { lineNumber, column });

export function expectCursor(ide, line, column) {
    return expect.poll(() => withEditor(ide, editor => editor.getPosition().toString())).toBe(`(${line},${column})`);
}

/** The numbers of the first and the last line that the editor draws. */
export function expectShownLines(ide, first, last) {
    const numbers = ide.editor.locator('.margin-view-overlays .line-numbers');
    const edges = all => [Math.min, Math.max].map(edge => edge(...all.map(number => Number(number.textContent))));
    return expect.poll(() => numbers.evaluateAll(edges)).toEqual([first, last]);
}

export async function chooseFromMenu(ide, ...labels) {
    for (const label of labels) {
        await ide.page.locator('.lm-Menu-item .lm-Menu-itemLabel').getByText(label, { exact: true }).click();
    }
}

export async function pick(ide, label) {
    await expect(ide.quickInput).toBeFocused();
    await ide.page.locator('.quick-input-list').getByText(label, { exact: true }).click();
}

export async function fromMenu(ide, window, row, ...labels) {
    await ide.row(window, row).click({ button: 'right' });
    await chooseFromMenu(ide, ...labels);
}

/** Answers a dialog, with a text if it asks for one. */
export async function confirm(ide, text) {
    if (text) {
        await ide.dialog.getByRole('textbox').fill(text);
    }
    await ide.dialog.getByRole('button', { name: 'OK' }).click();
}

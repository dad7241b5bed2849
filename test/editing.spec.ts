import { readFileSync } from 'node:fs';
import { expect, test } from './support/fixtures';

test('Methods follows unsaved edits, undo and a change of language', async ({ launch, tree, page }) => {
    tree.write('draft.c', 'int first;\r\n');
    const ide = await launch(tree.path('draft.c'));
    await ide.expectRows('Methods', ['first: int, variable']);
    await ide.expectEditorFocused();
    // The editor closes no bracket on a line that it has yet to colour.
    await ide.expectColoured('int first;');

    await ide.press('Control+End');
    await page.keyboard.type('void second(int n) {');
    await ide.expectRows('Methods', ['first: int, variable', 'second(int n): void, function']);
    await expect(ide.editor).toContainText('second(int n) {}');
    await ide.expectSelected('Methods', 'second');

    await ide.press('Control+Home', 'Control+/');
    await expect(ide.editor).toContainText('// int first;');
    await ide.expectRows('Methods', ['second(int n): void, function']);
    await ide.press('Control+z');
    await ide.expectRows('Methods', ['first: int, variable', 'second(int n): void, function']);
    expect(readFileSync(tree.path('draft.c'), 'utf8')).toBe('int first;\r\n');
    await ide.runCommand('Save All in Group');
    await expect.poll(() => readFileSync(tree.path('draft.c'), 'utf8')).toBe('int first;\r\nvoid second(int n) {}');

    await ide.runCommand('Change Language Mode');
    await page.locator('.quick-input-list .monaco-list-row', { hasText: 'AWK' }).click();
    await ide.expectMessage('Methods', 'ECB has no outline for the AWK language.');
});

test('other encodings give the same tags at the same places, and are saved as they were', async ({ launch, tree }) => {
    const text = '/* größe */ int größe;\n';
    const files = {
        'bom.c': Buffer.from(`\ufeff${text}`),
        'utf16.c': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
        'LATIN1.C': Buffer.from(text, 'latin1')
    };
    Object.entries(files).forEach(([name, bytes]) => tree.write(name, bytes));
    const ide = await launch();
    for (const name of Object.keys(files)) {
        await ide.openFile(name);
        await ide.choose('Methods', 'größe');
        await expect(ide.statusBar).toContainText('Ln 1, Col 17');
    }
    await ide.expectEditorFocused();
    await ide.press('x', 'Escape', 'Control+s');
    await expect.poll(() => readFileSync(tree.path('LATIN1.C'), 'latin1')).toBe('/* größe */ int xgröße;\n');
});

test('saving keeps the bytes of an unknown encoding, even far into the file', async ({ launch, tree }) => {
    const bytes = Buffer.concat([Buffer.from('\n'.repeat(300_000) + '// '), Buffer.from([0x81, 0x8d, 0xe9, 0x0a])]);
    tree.write('late.c', bytes);
    const ide = await launch(tree.path('late.c'));
    await ide.expectEditorFocused();
    await ide.press(';', 'Control+s');
    await expect.poll(() => readFileSync(tree.path('late.c')).equals(Buffer.concat([Buffer.from(';'), bytes]))).toBe(true);
});

import { expect, test } from '../support/fixtures';

test("the prefix shows a hint, Emacs's prefix leaves Copy alone, and the menu has the commands", async ({ launch, page }) => {
    // A setting of the wrong kind gives way to its default.
    const ide = await launch(undefined, { settings: { 'ecb.keys.prefix': 'C-c .', 'ecb.compile.views': 'Search' } });
    await ide.expectNotification('The setting ecb.keys.prefix cannot be "C-c .", so "ctrl+;" is used.');
    await ide.expectNotification('The setting ecb.compile.views cannot be "Search"');
    const hint = page.getByRole('status', { name: 'Keys that can follow' });
    await ide.openFile('src/core/queue.h');
    await ide.expectEditorFocused();

    await ide.press('Control+;');
    await expect(hint).toContainText('l Layout…');
    await ide.press('g');
    await expect(hint).toContainText('m Go to Methods');
    await ide.press('z');
    await expect(hint).toBeHidden();
    await ide.press('Control+;', 'Escape');
    await expect(hint).toBeHidden();
    await ide.press('Control+;', 'Control+g', 's');
    await ide.expectFocusIn(ide.window('Sources'));
    await expect(ide.tab('queue.h')).not.toHaveClass(/theia-mod-dirty/);

    await ide.configure({ 'ecb.keys.prefix': 'ctrl+c .' });
    await ide.press('Control+c', '.', 'g', 'm');
    await ide.expectFocusIn(ide.window('Methods'));
    await ide.press('Control+c', '.', 'g', 'l');
    await ide.expectEditorFocused();
    await ide.press('Control+Home', 'Control+Shift+ArrowRight', 'Control+c', 'Home', 'Control+v');
    await expect(ide.editor).toContainText('structstruct queue');
    await ide.press('Control+c', '.', 'e');
    await ide.expectFocusIn(ide.compileWindow);
    await ide.keys('g h');
    await ide.expectFocusIn(ide.window('History'));

    await page.locator('.lm-MenuBar-item', { hasText: 'ECB' }).click();
    await expect(page.locator('.lm-Menu-item', { hasText: 'Change Layout' })).toContainText('Ctrl+C, ., L, C');
    await page.locator('.lm-Menu-item', { hasText: /^Maximize$/ }).click();
    await page.locator('.lm-Menu-item', { hasText: 'Maximize Sources' }).click();
    await ide.expectWindows(['Sources']);
    await ide.window('Sources').getByRole('heading').click({ button: 'right' });
    await page.locator('.lm-Menu-item', { hasText: 'Hide Windows' }).click();
    await ide.expectLayout('Windows hidden');
    await page.locator('#status-bar-ecb-layout').click();
    await ide.expectWindows(['Sources']);

    await test.step('without a folder the layout is still drawn', async () => {
        await ide.execute('core.saveAll');
        await ide.execute('ecb.layout.redraw');
        await ide.configure({ 'ecb.keys.prefix': 'ctrl+;' });
        await Promise.all([page.waitForEvent('load'), ide.runCommand('Close Workspace')]);
        await ide.ready();
        await ide.expectWindows(['Directories', 'Sources', 'Methods', 'History']);
        await ide.keys('c c');
        await ide.expectNotification('Open a folder or a file first');
    });
});

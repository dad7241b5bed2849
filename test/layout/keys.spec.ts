import { existsSync, readFileSync } from 'node:fs';
import { barOf } from '../search/bar';
import { expect, test } from '../support/fixtures';
import { withEditor } from '../support/outline';
import { expectBrowserKeysUnused, expectNoBrowserKeys } from './default-keys';

const MAC =
    'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36';

test.use({ shippedPlugins: true });

test('the keys work, avoid those of browsers, lead to the menus, and can be changed', async ({ launch, page, tree, scratch }) => {
    test.slow();
    tree.write('../config/keymaps.json', '[\n    // Mine\n    { "command": "ecb.sync.now", "keybinding": "hyper+s" }\n]\n');
    // A setting of the wrong kind gives way to its default.
    const ide = await launch(undefined, { settings: { 'ecb.keys.prefix': 'C-c .', 'ecb.compile.views': 'Search' } });
    await ide.expectNotification('The setting ecb.keys.prefix cannot be "C-c .", so "ctrl+;" is used.');
    await ide.expectNotification('The setting ecb.compile.views cannot be "Search"');
    await ide.expectNotification('keymaps.json have no effect. Line 3: Unrecognized key hyper in hyper+s.');
    await ide.execute('notifications.commands.clearAll');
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
    await expect(page.locator('.lm-Menu-item', { hasText: 'Change Layout' })).toContainText('Ctrl+C . l c');
    await page.locator('.lm-Menu-item', { hasText: /^Windows$/ }).click();
    await page.locator('.lm-Menu-item', { hasText: /^Maximize$/ }).click();
    await page.locator('.lm-Menu-item', { hasText: 'Maximize Sources' }).click();
    await ide.expectWindows(['Sources']);
    await ide.window('Sources').getByRole('heading').click({ button: 'right' });
    await page.locator('.lm-Menu-item', { hasText: 'Hide Windows' }).click();
    await ide.expectLayout('Windows hidden');
    await page.locator('#status-bar-ecb-layout').click();
    await ide.expectWindows(['Sources']);

    await ide.execute('core.saveAll');
    await ide.execute('ecb.layout.redraw');
    await ide.configure({ 'ecb.keys.prefix': 'ctrl+;' });

    const expectKeysUnusedInWidgets = async isMac => {
        const { bar, open, field, replacement } = barOf(ide);
        await ide.keys('g m');
        await ide.expectFocusIn(ide.window('Methods'));
        await expectBrowserKeysUnused(page, isMac);
        await ide.keys('g l');
        await ide.expectEditorFocused();
        await open('i s');
        await expectBrowserKeysUnused(page, isMac);
        await expect(bar.getByRole('button', { name: 'Replace' })).toHaveText(`${isMac ? 'Cmd+Option' : 'Alt'}+Q Replace`);
        await ide.press('Escape');
        await open('q');
        await field.fill('queue');
        await expectBrowserKeysUnused(page, isMac);
        await ide.press('Enter');
        await expect(replacement).toBeFocused();
        await expectBrowserKeysUnused(page, isMac);
        await ide.press('Enter');
        await expect(bar.getByRole('button', { name: 'Edit the replacement' })).toBeVisible();
        await expectBrowserKeysUnused(page, isMac);
        await ide.press('Escape');
        await ide.expectEditorFocused();
        await ide.execute('notifications.commands.clearAll');
    };

    await test.step('no default key is one that a browser keeps', async () => {
        await expectNoBrowserKeys(page, false);
        await expectKeysUnusedInWidgets(false);
        for (const keys of [['Control+k', 't'], ['Control+Shift+p']]) {
            await ide.press(...keys);
            await expect(ide.quickInput).toBeFocused();
            await ide.press('Escape');
            await ide.expectEditorFocused();
        }
    });

    const barItem = name => page.getByRole('menubar').getByRole('menuitem', { name, exact: true });
    const menuItem = name => page.locator('.lm-Menu-item', { hasText: name }).first();

    await test.step('F10 and Alt lead to the menu bar and back', async () => {
        for (const [there, back] of [
            ['F10', 'Escape'],
            ['Alt', 'Alt'],
            ['F10', 'F10']
        ]) {
            await ide.press(there);
            await expect(barItem('File')).toBeFocused();
            await expect(barItem('File')).toHaveCSS('outline-style', 'solid');
            await ide.press(back);
            await ide.expectEditorFocused();
        }
        await ide.press('Control+Home', 'Alt', 'ArrowRight', 'ArrowDown');
        await expect(menuItem('Undo')).toBeVisible();
        await ide.press('ArrowRight');
        await expect(menuItem('Select All')).toHaveClass(/lm-mod-active/);
        await ide.press('Enter');
        await ide.expectEditorFocused();
        await expect.poll(() => withEditor(ide, editor => editor.getSelection().isEmpty())).toBe(false);

        await ide.keys('g s');
        await ide.expectFocusIn(ide.window('Sources'));
        await ide.press('F10', 'ArrowLeft', 'Enter');
        await expect(menuItem('Check Settings')).toBeVisible();
        await ide.press('Escape');
        await ide.expectFocusIn(ide.window('Sources'));

        await ide.editor.click({ modifiers: ['Alt'] });
        await ide.expectEditorFocused();
        for (const key of ['Alt+F9', 'AltGraph']) {
            await ide.press(key);
            await ide.expectEditorFocused();
        }
        await ide.call('ContextKeyService', 'setContext', 'inDebugMode', true);
        await ide.press('F10');
        await ide.call('ContextKeyService', 'setContext', 'inDebugMode', false);
        await ide.expectEditorFocused();

        await ide.configure({ 'window.menuBarVisibility': 'hidden' });
        await ide.press('F10');
        await expect(menuItem('Selection')).toBeVisible();
        await ide.press('Alt');
        await ide.expectEditorFocused();
        await ide.configure({ 'window.menuBarVisibility': undefined });
    });

    await test.step('a program in a terminal gets F10 and Ctrl+W, and the real Ctrl+W makes the browser ask', async () => {
        await ide.keys('e');
        await ide.runInTerminal('echo connected', `${scratch}/connected`, 'connected\n');
        await page.keyboard.insertText(`stty raw; head -c 6 > ${scratch}/keys; stty sane`);
        await ide.press('Enter');
        await expect.poll(() => existsSync(`${scratch}/keys`)).toBe(true);
        await ide.press('F10');
        await ide.keys('Shift+W');
        await expect.poll(() => readFileSync(`${scratch}/keys`, 'utf8')).toBe('\x1b[21~\x17');

        await page.keyboard.down('Control');
        const [question] = await Promise.all([page.waitForEvent('dialog'), page.close({ runBeforeUnload: true })]);
        await question.dismiss();
        await page.keyboard.up('Control');
    });

    await test.step('Keyboard Shortcuts finds an id and records three keys, and its file loses nothing', async () => {
        const keymaps = () => readFileSync(`${scratch}/config/keymaps.json`, 'utf8');
        const row = page.locator('.kb-item-row', { hasText: 'ECB: Go to Methods (ecb.goto.methods)' });
        await ide.execute('keymaps:open');
        await page.locator('#search-kb').fill('ecb.goto.methods');
        await row.dblclick();
        await expect(ide.dialog.getByRole('textbox')).toBeFocused();
        await ide.press('x', 'Enter');
        await expect(ide.dialog.getByRole('alert')).toContainText('You could no longer type "x".');
        await ide.press('Backspace', 'Control+;', 't', 'n');
        await expect(ide.dialog.getByRole('alert')).toContainText('This takes the keys from "ECB: Narrow');
        await ide.press('Backspace', 'x', 'Enter');
        await expect.poll(keymaps).toMatch(/\/\/ Mine.*"hyper\+s".*"ctrl\+; t x".*"-ecb.goto.methods"/s);
        await expect(row).toContainText('user');

        const broken = keymaps().replace('},', '}');
        tree.write('../config/keymaps.json', broken);
        await ide.expectNotification(`${scratch}/config/keymaps.json has a syntax error in line 4: comma expected.`);
        await ide.call('unsetKeybinding', 'removeKeybinding', 'ecb.goto.methods');
        await ide.expectNotification('The change is not saved.');
        expect(keymaps()).toBe(broken);
        await ide.keys('t x');
        await ide.expectFocusIn(ide.window('Methods'));
        tree.write('../config/keymaps.json', '[]');
    });

    await test.step('without a folder the layout is still drawn', async () => {
        // Theia and Monaco choose their keys by this name, so the next page has those of a Mac.
        await (await page.context().newCDPSession(page)).send('Emulation.setUserAgentOverride', { userAgent: MAC });
        await Promise.all([page.waitForEvent('load'), ide.runCommand('Close Workspace')]);
        await ide.ready();
        await ide.expectWindows(['Directories', 'Sources', 'Methods', 'History']);
        await ide.keys('c c');
        await ide.expectNotification('Open a folder or a file first');
    });

    await test.step('nor on a Mac is a default key one that a browser keeps', async () => {
        await expectNoBrowserKeys(page, true);
        await ide.execute('workbench.action.files.newUntitledFile');
        await ide.expectEditorFocused();
        await page.keyboard.insertText('queue');
        await ide.press('Home');
        await expectKeysUnusedInWidgets(true);
    });
});

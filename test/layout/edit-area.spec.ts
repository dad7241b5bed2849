import { rmSync } from 'node:fs';
import { expect, test } from '../support/fixtures';

const SECONDARY = { modifiers: ['ControlOrMeta'] };

test('the edit area is split, and window configurations bring it back', async ({ launch, page, tree }) => {
    const ide = await launch(undefined, { settings: { 'ecb.editArea.splitAtStart': 'sideBySide' } });

    await test.step('clicks, splits and moves stay within the edit area', async () => {
        const windowBoxes = () => page.locator('.ecb-window').evaluateAll(all => all.map(window => window.style.cssText));
        const editor = async index => {
            const lefts = await ide.editor.evaluateAll(all => all.map(element => element.getBoundingClientRect().left));
            return ide.editor.nth(lefts.indexOf(lefts.toSorted((a, b) => a - b)[index]));
        };
        const expectAfter = async (keys, target) => {
            await ide.keys(keys);
            await ide.expectFocusIn(typeof target === 'number' ? await editor(target) : target);
        };
        const before = await windowBoxes();

        await ide.openFile('src/core/queue.c');
        await ide.expectEditWindows('*queue.c', '*queue.c');
        await ide.row('Sources', 'queue.h').click(SECONDARY);
        await ide.expectEditWindows('*queue.c', 'queue.c *queue.h');
        await ide.openFile('README.md');
        await ide.expectEditWindows('*queue.c', 'queue.c queue.h *README.md');
        await ide.configure({ 'ecb.editArea.clickDestination': 'first' });
        await ide.choose('History', 'queue.h');
        await ide.expectEditWindows('queue.c *queue.h', 'queue.c queue.h *README.md');
        await ide.choose('History', 'queue.c');
        await ide.row('Methods', 'queue_push').click(SECONDARY);
        await ide.expectEditWindows('*queue.c queue.h', '*queue.c queue.h README.md');
        await ide.expectFocusIn(await editor(1));

        await expectAfter('g 1', 0);
        await expectAfter('g 2', 1);
        await expectAfter('Tab', 0);
        await expectAfter('g m', ide.window('Methods'));
        await expectAfter('Tab', ide.window('History'));
        await expectAfter('g l', 0);
        await ide.configure({ 'ecb.editArea.otherWindow': 'all' });
        await expectAfter('Shift+Tab', ide.window('History'));
        await ide.keys('g w');
        await ide.answer('Sources');
        await ide.expectFocusIn(ide.window('Sources'));

        await expectAfter('g 1', 0);
        const lastFunction = (await editor(1)).getByText('queue_print');
        await ide.keys('PageDown');
        await expect(lastFunction).toBeVisible();
        await ide.keys('PageUp');
        await expect(lastFunction).toBeHidden();
        await ide.expectFocusIn(await editor(0));

        const { x, y, width } = await ide.editArea.boundingBox();
        await ide.drag(x + width / 2, y + 300, 150, 0);
        await ide.expectSize(await editor(0), 'width', width / 2 + 150);
        await ide.keys('1');
        await ide.expectSize(await editor(0), 'width', width);
        expect(await windowBoxes()).toEqual(before);
        await ide.keys('l w');
        await ide.expectLayout('Windows hidden');
        await ide.expectSize(await editor(0), 'width', (await ide.editArea.boundingBox()).width);
        await ide.keys('l w');
        await ide.keys('1');
        await ide.expectSize(await editor(0), 'width', width / 2 + 150);
        await ide.keys('=');
        await ide.expectSize(await editor(0), 'width', width / 2);
        await ide.runCommand('Close All Editors in Group');
        await ide.expectEditWindows('*queue.c queue.h README.md');
        await ide.row('Sources', 'queue.h').click(SECONDARY);
        await ide.expectEditWindows('*queue.c queue.h README.md', '*queue.h');
        expect(await windowBoxes()).toEqual(before);
    });

    await test.step('a window configuration brings back its layout, splits and files, and keeps unsaved text', async () => {
        await ide.configure({ 'ecb.editArea.splitAtStart': undefined, 'ecb.editArea.clickDestination': undefined });
        await ide.execute('workbench.action.closeAllEditors');
        await ide.expectEditWindows();
        await ide.openFile('src/core/queue.c');
        await ide.choose('Methods', 'queue_print');
        await ide.row('Sources', 'queue.h').click(SECONDARY);
        await ide.expectEditWindows('*queue.c', '*queue.h');
        await ide.keys('w s');
        await ide.answer('Queue');

        await ide.execute('workbench.action.closeAllEditors');
        await ide.openFile('README.md');
        await ide.openFile('src/web/cart.py');
        await ide.execute('ecb.layout.change', 'top1');
        await ide.execute('ecb.configuration.save', 'Cart');
        await ide.reload();
        await ide.editor.click();
        await page.keyboard.type('unsaved');

        await ide.keys('w w');
        await ide.answer('Queue');
        await ide.expectLayout('left8');
        await ide.expectEditWindows('*queue.c', '*queue.h cart.py');
        await expect(ide.editor.getByText('queue_print')).toBeVisible();
        await ide.expectSelected('Sources', 'queue.h');

        rmSync(tree.path('README.md'));
        await ide.execute('ecb.configuration.switch', 'Cart');
        await ide.expectLayout('top1');
        await ide.expectEditWindows('*cart.py');
        await expect(ide.editor).toContainText('unsaved');
        await ide.expectNotification('These files cannot be opened any more: README.md.');
        await ide.execute('ecb.configuration.switch', '(before the last switch)');
        await ide.expectEditWindows('*queue.c', '*queue.h cart.py');

        await ide.execute('ecb.configuration.delete', 'Cart');
        await ide.execute('ecb.configuration.switch', 'Cart');
        await ide.expectNotification('There is no window configuration "Cart".');
    });

    await test.step('a window configuration places diffs, the settings and a terminal', async () => {
        await ide.execute('core.saveAll');
        await ide.execute('notifications.commands.clearAll');
        await ide.execute('workbench.action.closeAllEditors');
        await ide.expectEditWindows();
        await ide.openFile('src/core/queue.h');
        await ide.openDiff(tree.path('src/core/queue.h'), tree.path('src/core/queue.c'));
        await ide.execute('preferences:open', 'ecb.keys');
        await expect(page.locator('.pref-name', { hasText: 'Prefix' }).last()).toContainText('ECB › Keys');
        await ide.execute('ecb.shell.open');
        await ide.withShell(shell => shell.addWidget(shell.getWidgetById('ecb-shell'), { area: 'main', mode: 'split-bottom' }));
        await expect.poll(() => ide.editWindows()).toEqual([expect.stringMatching(/^queue.h .+ \*Settings$/), '*ECB Shell']);
        const saved = await ide.editWindows();
        await ide.execute('ecb.configuration.save', 'Split');

        await ide.withShell(shell =>
            shell.addWidget(shell.getWidgetById('ecb-shell'), { area: 'main', ref: shell.getWidgets('main')[0] })
        );
        await ide.tab('queue.c').click();
        await ide.execute('ecb.configuration.switch', 'Split');
        await ide.expectEditWindows(...saved);
        await ide.execute('ecb.configuration.switch', '(before the last switch)');
        await expect.poll(() => ide.editWindows()).toEqual([expect.stringMatching(/^queue.h ECB Shell \*.+ Settings$/)]);
    });
});

import { cpSync, rmSync } from 'node:fs';
import { expect, test } from '../support/fixtures';
import { chooseFromMenu, fromMenu, pick } from '../support/outline';

test('marks last across directories, and say what to open and compare', async ({ launch, tree, page }) => {
    cpSync(tree.path('src'), tree.path('old'), { recursive: true });
    tree.write('old/core/queue.h', 'int older;\n');
    tree.write('old/gone.c', 'int gone;\n');
    tree.write('old/core/blob.bin', Buffer.from([0, 1, 0, 2, 0, 0, 0]));
    rmSync(tree.path('old/web/cart.py'));
    const ide = await launch();
    const counter = page.locator('#status-bar-ecb-marks');
    const expectDiff = async (title, left) => {
        await expect(ide.tab(title)).toHaveClass(/lm-mod-current/);
        await expect(page.locator('.monaco-diff-editor:visible')).toContainText(left);
        await ide.waitForDiff();
        await ide.runCommand('Close All Tabs in Main Area');
    };

    await test.step('by key, menu and regexp', async () => {
        await ide.choose('Directories', 'src', 'core');
        await ide.keys('g s');
        await ide.expectFocusIn(ide.window('Sources'));
        await ide.press('Home', 'Insert');
        await ide.expectRows('Sources', ['queue.c, marked', 'queue.h']);
        await ide.expectSelected('Sources', 'queue.h');
        await ide.press('Alt+m');
        await ide.choose('Directories', 'web');
        await ide.keys('d r');
        await ide.answer('\\.py$');
        await expect(counter).toHaveText('3 marked');
        await ide.reload();
        expect(await ide.execute('ecb.marks.paths')).toEqual(
            ['core/queue.c', 'core/queue.h', 'web/cart.py'].map(name => tree.path(`src/${name}`))
        );
        await ide.keys('d =');
        await ide.expectNotification('3 files are marked, and Compare takes two at most.');
        await counter.click();
        await pick(ide, 'Open Marked Files');
        await ide.expectEditWindows('queue.c queue.h *cart.py');
        await fromMenu(ide, 'History', 'cart.py', 'Mark or Unmark');
        await expect(counter).toHaveText('2 marked');
    });

    await test.step('with two marks, one and none', async () => {
        await ide.keys('d =');
        await expectDiff('queue.c ⟷ queue.h', 'queue_push');
        await fromMenu(ide, 'History', 'queue.c', 'Mark or Unmark');
        await ide.choose('Directories', 'shop');
        await fromMenu(ide, 'Sources', 'README.md', 'Compare', 'Compare...');
        await expect(ide.quickInput).toHaveValue(tree.path('README.md'));
        await ide.press('Enter');
        await expectDiff('queue.h ⟷ README.md', 'int items');

        await counter.click();
        await pick(ide, 'Clear Marks');
        await expect(counter).toBeHidden();
        await fromMenu(ide, 'History', 'queue.h', 'Compare', 'Compare...');
        await ide.answer('../../old/core/blob.bin');
        await ide.expectNotification('blob.bin: it is a binary file.');
        await fromMenu(ide, 'History', 'queue.h', 'Compare', 'Compare...');
        await ide.answer('../../old/core');
        await expectDiff('queue.h (src ⟷ old)', 'int older');
    });

    await test.step('two directories', async () => {
        await fromMenu(ide, 'Directories', 'old', 'Compare', 'Select for Compare');
        await ide.row('Directories', 'src').click({ button: 'right' });
        await chooseFromMenu(ide, 'Compare', 'Compare with Selected');
        const rows = [
            'Different in old and src',
            'core/queue.h',
            'Only in old',
            'core/blob.bin',
            'gone.c',
            'Only in src',
            'web/cart.py'
        ];
        await ide.expectRows('Differences', rows);
        await ide.choose('Differences', 'core/queue.h');
        await expectDiff('queue.h (old ⟷ src)', 'int older');
        await ide.choose('Differences', 'gone.c');
        await expectDiff('gone.c ⟷ nothing', 'int gone');
    });
});

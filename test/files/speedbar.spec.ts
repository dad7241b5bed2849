import { expect, test } from '../support/fixtures';
import { expectCursor, expectOutline, fromMenu, moveTo } from '../support/outline';

test('Speedbar shows directories, files and tags in one tree, in the place of any of three windows', async ({
    launch,
    tree,
    page
}) => {
    const ide = await launch(undefined, { settings: { 'ecb.speedbar.standsInFor': 'directories' } });
    const expectBar = outline => expectOutline(ide, outline, 'Speedbar');
    const toggle = name => ide.row('Speedbar', name).locator('.theia-ExpansionToggle').click();
    await ide.execute('ecb.layout.change', 'left13');
    await ide.expectWindows(['Speedbar']);

    await test.step('a file shows its tags without being opened', async () => {
        await ide.choose('Speedbar', 'docs');
        await toggle('notes.unknown');
        await expectBar('shop .docs ..notes.unknown ...No outline .src .README.md');
        await toggle('docs');
        await ide.choose('Speedbar', 'src', 'web');
        await toggle('cart.py');
        await expectBar('shop .docs .src ..core ..web ...cart.py ....Cart .....add .....total .README.md');
        await expect(ide.tab('cart.py')).toBeHidden();
        await ide.choose('Speedbar', 'total');
        await expectCursor(ide, 5, 9);
    });

    await test.step('it follows the file, the cursor and the edits', async () => {
        await ide.openPath(tree.path('src/core/queue.c'));
        await moveTo(ide, 20);
        await ide.expectSelected('Speedbar', 'queue_total');
        await ide.tab('cart.py').click();
        await ide.expectSelected('Speedbar', 'total');
        await expect(ide.row('Speedbar', 'queue_total')).toBeHidden();
        await page.keyboard.type('grand_');
        await ide.expectSelected('Speedbar', 'grand_total');
        await ide.tab('cart.py').click({ button: 'middle' });
        await ide.dialog.getByRole('button', { name: "Don't Save" }).click();
        await expect(ide.row('Speedbar', 'total')).toBeVisible();
    });

    await test.step('the open editors', async () => {
        await ide.openPath(tree.path('src/web/cart.py'));
        await fromMenu(ide, 'Speedbar', 'cart.py', 'List Open Editors');
        await expectBar('cart.py .Cart ..add ..total queue.c');
        await page.getByRole('button', { name: /Lists the open editors/ }).click();
        await expect(ide.row('Speedbar', 'shop')).toBeVisible();
    });

    await test.step('its files can be marked', async () => {
        await ide.keys('g b');
        await ide.expectFocusIn(ide.window('Speedbar'));
        await ide.press('End', 'Insert');
        await expect(ide.row('Speedbar', 'README.md')).toHaveAccessibleName('README.md, marked');
    });

    await test.step('standing in', async () => {
        await ide.execute('ecb.layout.change', 'left3');
        await ide.expectWindows(['Speedbar', 'Sources', 'Methods']);
        await ide.choose('Speedbar', 'docs');
        await ide.expectRows('Sources', ['notes.unknown']);
        await ide.configure({ 'ecb.speedbar.standsInFor': 'methods' });
        await ide.expectWindows(['Directories', 'Sources', 'Speedbar']);
        await ide.keys('g m');
        await ide.expectFocusIn(ide.window('Speedbar'));
        await ide.configure({ 'ecb.speedbar.standsInFor': 'sources' });
        await ide.expectWindows(['Directories', 'Speedbar', 'Methods']);
        await ide.choose('Directories', 'shop');
        await toggle('src');
        await expectBar('docs src README.md');
        await ide.choose('Speedbar', 'docs', 'notes.unknown');
        await ide.expectSelected('Directories', 'docs');
        await expectBar('docs .notes.unknown ..No outline src README.md');
    });
});

import { expect, test } from '../support/fixtures';
import { chooseFromMenu, expectOutline, moveTo, pick, SHAPE } from '../support/outline';

test('filters are layered, inverted, shown, and remembered for each file', async ({ launch, page, tree }) => {
    tree.write('shape.cpp', SHAPE);
    tree.write('slow.c', `void ${'a'.repeat(60)}() {}\n`);
    const defaults = [{ files: 'web/*.PY', filters: [{ by: 'regexp', value: '^add', inverse: true }] }];
    const ide = await launch(tree.path('shape.cpp'), { settings: { 'ecb.methods.defaultFilters': defaults } });
    const badge = ide.window('Methods').getByRole('button', { name: /^Filtered by/ });
    await expect(ide.row('Methods', 'main')).toBeVisible();

    await ide.keys('f r');
    await ide.answer('c[z-a]');
    await expect(page.locator('.quick-input-message')).toContainText('Invalid, the range is out of order: z-a at column 3');
    await expect
        .poll(() => ide.quickInput.evaluate(input => input.value.slice(input.selectionStart, input.selectionEnd)))
        .toBe('z-a');
    await ide.answer('^c[^m]');
    await expectOutline(ide, 'Shape .Variables ..count .check Canvas .clear .close');
    await ide.keys('f p');
    await pick(ide, 'private');
    await expectOutline(ide, 'Shape .Variables ..count .check');
    await ide.keys('f i');
    await expectOutline(ide, 'Canvas .clear .close');
    await expect(badge).toHaveText('not private +1');
    await expect(badge).toHaveAttribute('title', /\/\^c.*\/, then not private/);

    await ide.openPath(tree.path('src/web/cart.py'));
    await expectOutline(ide, 'Cart .total');
    await ide.keys('f n');
    await ide.reload();
    await expectOutline(ide, 'Cart .add .total');
    await ide.tab('shape.cpp').click();
    await expectOutline(ide, 'Canvas .clear .close');

    await ide.press('Control+End');
    await page.keyboard.type('int cost;');
    await expectOutline(ide, 'Variables .cost Canvas .clear .close');
    await ide.execute('workbench.action.files.revert');
    await badge.click();
    await pick(ide, 'Drop Last Filter');
    await expect(badge).toHaveText('/^c[^m]/');

    await ide.configure({ 'ecb.methods.replaceFilters': 'ask' });
    await ide.keys('f t');
    await pick(ide, 'macro');
    await pick(ide, 'Replace the other filters');
    await expectOutline(ide, 'Macros .TURN');
    await ide.configure({ 'ecb.methods.replaceFilters': 'always' });
    await ide.keys('f f');
    await pick(ide, 'documented');
    await expectOutline(ide, 'Shape .area');
    await moveTo(ide, 47);
    await ide.keys('f c');
    await expectOutline(ide, 'Canvas .clear .close');
    await ide.execute('ecb.methods.filter.class', 'widget');
    await ide.expectNotification('There is no class "widget" to filter by');
    await ide.execute('ecb.methods.filter.regexp', 'nothing');
    await ide.expectMessage('Methods', /No tag passes/);
    await ide.row('Sources', 'shape.cpp').click({ button: 'right' });
    await chooseFromMenu(ide, 'Rename...');
    await ide.dialog.locator('input').fill('figure.cpp');
    await ide.press('Enter');
    await expect(ide.window('Methods')).toContainText('figure.cpp');
    await expect(badge).toHaveText('/nothing/');
    await ide.choose('Sources', 'slow.c');
    await expect(ide.row('Methods', 'a'.repeat(60))).toBeVisible();
    await ide.execute('ecb.methods.filter.regexp', '(a+)+b');
    // While the regexp runs, Methods must stay with its file behind a tab that has none.
    await ide.execute('preferences:open');
    await expect(page.locator('#settings_widget')).toBeVisible();
    await expect(ide.window('Methods')).toContainText('slow.c');
    await ide.expectNotification('The regexp /(a+)+b/ ran past the limit of 2 seconds');
    await expect(badge).toHaveCount(0);
});

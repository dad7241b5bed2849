import { expect, test } from '../support/fixtures';
import { expectAt, goTo, indexed, picks, writeGeometry } from './geometry';

test.use({ indexes: true });

test('one box finds definitions, files and lines, and its preview leaves no trace', async ({ launch, tree, page }) => {
    writeGeometry(tree);
    tree.write('timer.c', '/* <b>Starts</b> it. */\nint uv_timer_start(void) { return 42; }\n');
    tree.write('.gitignore', 'built.c');
    tree.write('built.c', '');
    const ide = await launch();
    await indexed(ide);
    await goTo(ide, tree, 'main.cpp', '|total');
    const box = page.locator('.quick-input-widget');
    const preview = box.getByRole('region', { name: 'Preview' });
    const find = async text => {
        await ide.press('Control+p');
        await expect(ide.quickInput).toBeFocused();
        await page.keyboard.insertText(text);
    };

    await test.step('the preview follows the active row, and Escape leaves all as it was', async () => {
        await find('uvts');
        await expect(picks(ide)).toHaveText(['uv_timer_startfunction · timer.c:2']);
        await expect(picks(ide).locator('.highlight')).toHaveText(['uv_t', 's']);
        await expect(preview.locator('[aria-current]')).toContainText('return 42');
        await expect(preview).toContainText('<b>Starts</b>');
        await ide.quickInput.fill('Shape::area');
        await expect(picks(ide)).toHaveText([/in Shape · geo\/shape.cpp:2/, /declaration in Shape · geo\/shape.hpp:5/]);
        await ide.press('ArrowDown');
        await expect(preview.locator('[aria-current]')).toContainText('double area(int scale, int digits);');
        await ide.press('Escape');
        await ide.expectEditorFocused();
        await expectAt(ide, 'main.cpp:4:12');
        await expect(ide.tab(/timer|shape/)).toHaveCount(0);
        await expect(ide.window('History').getByRole('treeitem', { name: /timer|shape/ })).toHaveCount(0);
    });

    await test.step('Enter waits for the rows of the whole text, and Back returns', async () => {
        await find('timer start');
        await ide.press('Enter');
        await expectAt(ide, 'timer.c:2:5');
        await find('/build/geo/shape.cpp:3:12: error: walk was not declared');
        await ide.press('Enter');
        await expectAt(ide, 'shape.cpp:3:12');
        await ide.keys('p');
        await expectAt(ide, 'timer.c:2:5');
    });

    await test.step('an empty box lists the recent files, and an empty list says so', async () => {
        await ide.press('Control+p');
        await expect(picks(ide)).toHaveText([/^shape.cpp/, /^main.cpp/, /^timer.c/]);
        await ide.quickInput.fill('built.c');
        await expect(box.getByRole('status')).toHaveText('Nothing matches.');
        await ide.press('Control+p');
        await expect(picks(ide)).toHaveText(['built.c']);
    });

    await test.step("Theia's prefixes work in the same box", async () => {
        await ide.quickInput.fill('>Find Anything');
        await expect(picks(ide).first()).toContainText('ECB: Find Anything');
        await expect(preview).toBeHidden();
        await ide.quickInput.fill('?');
        await expect(picks(ide).first()).toContainText('Find Anything');
        await ide.quickInput.fill('desc');
        await expect(preview.locator('[aria-current]')).toContainText('int descend');
        await picks(ide).first().click();
        await expectAt(ide, 'shape.cpp:5:5');
    });
});

import { expect, test } from '../support/fixtures';
import { outlineOf, OUTLINES } from '../support/layout-outlines';

function readBoxes(frame) {
    const boxes = [...frame.querySelectorAll('.ecb-window:not(.lm-mod-hidden), #theia-main-content-panel')].map(element => ({
        letter: element.ariaLabel?.[0] ?? 'E',
        ...element.getBoundingClientRect().toJSON()
    }));
    return { boxes, whole: frame.getBoundingClientRect().toJSON() };
}

test('the built-in layouts are chosen and drawn', async ({ launch, page, tree }) => {
    const ide = await launch();

    await test.step('a layout is chosen by quick pick, setting and key, and some list files in Directories', async () => {
        await ide.openFile('src/web/cart.py');

        await ide.keys('l c');
        await expect(page.locator('.quick-input-list .ecb-layout-icon').first()).toBeVisible();
        await ide.press('ArrowDown');
        await ide.expectWindows(['Methods']);
        await ide.press('Escape');
        await ide.expectLayout('left8');
        await ide.expectEditorFocused();
        for (const name of ['left1', 'left-analyse', 'leftright1', 'left2']) {
            await ide.keys('l c');
            await ide.answer(name);
            await expect.poll(() => ide.savedSettings()['ecb.layout.name']).toBe(name);
            await ide.expectLayout(name);
        }
        await ide.keys('l p');
        await ide.expectLayout('leftright1');
        for (const name of ['left9', 'left14', 'left9']) {
            await ide.keys('l t');
            await ide.expectLayout(name);
        }
        await ide.configure({ 'ecb.layout.toggleSequence': ['top2', 'left9', 'gone', 'right2'] });
        await ide.keys('l t');
        await ide.expectLayout('right2');

        await ide.keys('l d');
        await ide.answer('top1');
        await expect(ide.dialog.locator('.ecb-canvas-window')).toHaveText(['Directories', 'Sources', 'Methods']);
        await ide.dialog.getByRole('button', { name: 'Use This Layout' }).click();
        await ide.expectLayout('top1');
        // A choice is written a moment later, over whatever is set meanwhile.
        await expect.poll(() => ide.savedSettings()['ecb.layout.name']).toBe('top1');

        await ide.configure({ 'ecb.layout.name': 'left13' });
        await ide.expectWindows(['Directories']);
        await ide.expectSelected('Directories', 'cart.py');
        await ide.choose('Directories', 'README.md');
        await ide.expectEditWindows('cart.py *README.md');
        await ide.configure({ 'ecb.directories.showFilesIn': [] });
        await expect(ide.row('Directories', 'README.md')).toHaveCount(0);

        tree.write('../config/settings.json', '{ "ecb.layout.name": "left15" }');
        await ide.expectWindows(['Directories', 'Methods']);
        await ide.reload();
        await ide.expectSelected('Directories', 'README.md');
    });

    await test.step('all 27 layouts have their outline on a small screen, and one of each side on a large one', async () => {
        await ide.openPath(tree.path('src/core/queue.c'));
        for (const [width, height, names] of [
            [1280, 720, Object.keys(OUTLINES)],
            [2560, 1440, ['left8', 'top1', 'reader']]
        ]) {
            await page.setViewportSize({ width, height });
            for (const name of names) {
                await ide.execute('ecb.layout.change', name);
                await expect
                    .poll(async () => outlineOf(await page.locator('.ecb-frame').evaluate(readBoxes)), `${name} at ${width}`)
                    .toEqual({ outline: OUTLINES[name], isRoomy: true, favoursEditor: true });
            }
        }
    });
});

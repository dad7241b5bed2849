import { expect, test } from './support/fixtures';

const WINDOWS = ['Directories', 'Sources', 'Methods', 'History'];

async function drag(page, x, y, dx, dy) {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + dx, y + dy, { steps: 4 });
    await page.mouse.up();
}

test('left8 stands left of the editor, is resized by drag, and comes back after a reload', async ({ launch, page }) => {
    const ide = await launch();
    const boxes = () => Promise.all(WINDOWS.map(name => ide.window(name).boundingBox()));
    await ide.openFile('src/web/cart.py');
    await ide.openFile('src/core/queue.h');

    const before = await boxes();
    before.slice(1).forEach((box, index) => {
        expect([box.x, box.width]).toEqual([before[0].x, before[0].width]);
        expect(box.y).toBeCloseTo(before[index].y + before[index].height + 1, 0);
    });
    const right = before[0].x + before[0].width;
    expect((await ide.editor.boundingBox()).x).toBeCloseTo(right + 1, -1);
    await expect(page.locator('#explorer-view-container, #outline-view')).toHaveCount(0);

    await drag(page, right + 0.5, before[0].y + 100, 120, 0);
    await drag(page, before[2].x + 100, before[2].y - 0.5, 0, -80);
    const expectDraggedSizes = async () => {
        await expect.poll(async () => (await boxes())[0].width).toBeCloseTo(before[0].width + 120, -1);
        await expect.poll(async () => (await boxes())[2].height).toBeCloseTo(before[2].height + 80, -1);
    };
    await expectDraggedSizes();

    await ide.reload();
    await expectDraggedSizes();
    await ide.expectRows('History', ['queue.h, src/core', 'cart.py, src/web']);
    await ide.expectSelected('Sources', 'queue.h');

    await ide.press('Control+Shift+f');
    await expect(page.locator('#search-input-field')).toBeVisible();
    await expectDraggedSizes();
});

test('stored sizes and history of version 1 are read, and those of a newer version are left alone', async ({
    launch,
    page,
    tree
}) => {
    const ide = await launch();
    await ide.openFile('README.md');
    const historyKey = await page.evaluate(() => Object.keys(localStorage).find(key => key.endsWith(':ecb.history')));
    const store = async (key, data) => {
        await page.evaluate(entry => localStorage.setItem(...entry), [key, JSON.stringify(data)]);
    };

    await store(historyKey, { version: 1, value: [`file://${tree.path('src/web/cart.py')}`] });
    await store(historyKey.replace('ecb.history', 'ecb.layout.sizes'), {
        version: 1,
        value: { left8: { 'ecb-directories+ecb-sources+ecb-methods+ecb-history': 0.5 } }
    });
    await ide.reload();
    await expect(ide.row('History', 'cart.py')).toBeVisible();
    expect((await ide.window('Methods').boundingBox()).width).toBeGreaterThan(650);

    const newer = { version: 2, value: 'unknown' };
    await store(historyKey, newer);
    await ide.reload();
    await ide.expectRows('History', [expect.stringMatching(/^README.md/)]);
    expect(JSON.parse(await page.evaluate(key => localStorage.getItem(key), historyKey))).toEqual(newer);
});

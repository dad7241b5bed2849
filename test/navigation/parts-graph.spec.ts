import { readFileSync } from 'node:fs';
import { expect, test } from '../support/fixtures';
import { indexed } from './geometry';

const FILES = {
    'app/main.js': "import '../store/orders.js';\nimport '../store/prices.js';\n",
    'store/orders.js': "import './prices.js';\nimport '../<i>&util/text.js';\n",
    'store/prices.js': "import '../<i>&util/text.js';\n",
    '<i>&util/text.js': "import '../store/prices.js';\n",
    'test/orders.test.js': "import '../store/orders.js';\n"
};

test.use({ indexes: true });

test('the graph of the parts', async ({ launch, tree, page, context }) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    Object.entries(FILES).forEach(([name, text]) => tree.write(`../parts/${name}`, text));
    const ide = await launch(tree.path('../parts'));
    const graph = page.getByRole('tabpanel', { name: 'Parts' });
    const names = graph.locator('.ecb-graph-name');
    const box = name => graph.getByRole('button', { name: new RegExp(`^${name}, \\d`) });
    const expectSelected = label =>
        expect
            .poll(() =>
                page.evaluate(
                    () => document.getElementById(document.activeElement.getAttribute('aria-activedescendant'))?.ariaLabel
                )
            )
            .toMatch(label);

    await test.step('it is in layers, marks the cycle, and sets the tests apart', async () => {
        await ide.keys('g p');
        await indexed(ide);
        await expect(names).toHaveCount(3);
        await expect(graph.getByRole('button', { name: '<i>&util depends on store, 1 import, closes a cycle' })).toBeAttached();
        await expect(graph.getByRole('status')).toContainText('2 parts are in a cycle. 1 part with tests is set apart.');
        const tops = await Promise.all(['app', 'store', '<i>&util'].map(async name => (await box(name).boundingBox()).y));
        expect(tops).toEqual(tops.toSorted((one, other) => one - other));
        await graph.getByLabel('Tests and others (1)').check();
        await expect(box('test')).toBeVisible();
        await graph.getByLabel('Tests and others (1)').uncheck();
        await expect(names).toHaveCount(3);
    });

    await test.step('a drag and the wheel move it, Ctrl and the wheel zoom it, and 0 fits it', async () => {
        const place = () => box('app').boundingBox();
        const before = await place();
        await box('app').hover();
        await page.mouse.down();
        await page.mouse.move(before.x + before.width / 2 + 50, before.y + before.height / 2);
        await page.mouse.up();
        await page.mouse.wheel(0, 30);
        await expect.poll(place).toMatchObject({ x: expect.closeTo(before.x + 50, -0.5), y: before.y - 30 });
        await page.keyboard.down('Control');
        await page.mouse.wheel(0, -100);
        await page.keyboard.up('Control');
        await expect.poll(async () => (await place()).width).toBeGreaterThan(before.width);
        await ide.press('0');
        await expect.poll(place).toEqual(before);
    });

    await test.step('it is saved as SVG, copied as Mermaid and shown as a list', async () => {
        const [download] = await Promise.all([page.waitForEvent('download'), ide.press('s')]);
        expect(download.suggestedFilename()).toBe('Parts-of-parts.svg');
        const texts = await page.evaluate(
            svg =>
                [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text')].map(text => text.textContent),
            readFileSync(await download.path(), 'utf8')
        );
        expect(texts).toEqual(expect.arrayContaining(['<i>&util', '1 part with tests is set apart.']));
        await ide.press('m');
        await expect
            .poll(() => page.evaluate(() => navigator.clipboard.readText()))
            .toMatch(/^flowchart TB[^]*"#60;i#62;#38;util/);
        await ide.press('l');
        await expect(graph.getByRole('row', { name: /^app/ }).getByRole('cell')).toHaveText(['store 2 imports', '']);
        await ide.press('ArrowDown');
        await expect(graph.getByRole('button', { name: 'store 3 lines, in a cycle' })).toBeFocused();
        await ide.press('l');
    });

    await test.step('the keys open a part, go back, and list the imports behind an arrow', async () => {
        await ide.press('ArrowDown', 'ArrowDown', 'ArrowDown');
        await expectSelected(/^store,/);
        await ide.press('Enter');
        await expect(names).toHaveText(['orders.js', 'prices.js']);
        await ide.press('Backspace');
        await expectSelected(/^store,/);
        await ide.press('Home', 'ArrowDown');
        await expectSelected('app depends on store, 2 imports');
        await ide.press('Enter');
        await expect(ide.window('Results').getByRole('treeitem')).toHaveText([/main\.js/, /orders\.js/, /prices\.js/]);
    });

    await test.step('a path leads to its part, and a double click opens a file', async () => {
        await ide.execute('ecb.map.parts', 'nowhere');
        await expect(page.locator('.theia-notification-toasts')).toContainText('nowhere does not exist');
        await ide.execute('ecb.map.parts', 'store/prices.js');
        await expectSelected(/^prices\.js,/);
        await expect(graph.getByRole('navigation').getByRole('button')).toHaveText(['parts', 'store']);
        await box('orders.js').dblclick();
        await expect(ide.tab('orders.js')).toHaveClass(/lm-mod-current/);
    });
});

import { readFileSync } from 'node:fs';
import { expect, test } from '../support/fixtures';

test.use({ indexes: true });

test('the map is zoomed, opens places beside itself, shows the cursor and the hits, and is saved', async ({
    launch,
    tree,
    page
}) => {
    tree.write('tests/<b>&.py', 'def test_one():\n    pass\n');
    const ide = await launch();
    const map = ide.window('Map');
    const surface = map.getByRole('tree');
    const entry = name => map.getByRole('treeitem', { name: new RegExp(`^${name},`) });
    const expectAt = place => expect(surface).toHaveAccessibleName(`Map of ${place}`);

    await test.step('it opens on the whole tree, with the tests set apart', async () => {
        await ide.keys('g t');
        await expect(entry('src')).toHaveAccessibleName('src, directory, 111 lines in 3 files');
        await expect(entry('tests')).toHaveAccessibleName('tests, directory, 2 lines in 1 file, tests');
        await expect(surface).toBeFocused();
    });

    await test.step('the SVG is well-formed, and a name with markup is text in it', async () => {
        const [download] = await Promise.all([page.waitForEvent('download'), ide.press('s')]);
        const titles = await page.evaluate(
            svg =>
                [...new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('title')].map(
                    each => each.textContent
                ),
            readFileSync(await download.path(), 'utf8')
        );
        expect(titles).toEqual(expect.arrayContaining(['Map of shop', '<b>&.py, file, 2 lines, tests']));
    });

    await test.step('the keys, the wheel and the breadcrumb zoom', async () => {
        await ide.press('Enter');
        await expectAt('shop › src');
        await entry('web').hover();
        await page.mouse.wheel(0, -100);
        await expectAt('shop › src › web');
        await ide.press('Backspace');
        await expect(entry('web')).toHaveAttribute('aria-selected', 'true');
        await map.getByRole('button', { name: 'shop' }).click();
        await expectAt('shop');
    });

    await test.step('a click opens a definition beside the map, which keeps the focus and marks the cursor', async () => {
        await ide.execute('ecb.map.treemap', 'src/core/queue.c');
        await expectAt('shop › src › core › queue.c');
        await entry('queue_push').click();
        await expect.poll(() => ide.editWindows()).toEqual([expect.stringContaining('*Map'), '*queue.c']);
        await expect(entry('queue_push')).toHaveAccessibleName(/has the cursor$/);
        await expect(surface).toBeFocused();
        await ide.press('Enter');
        await ide.expectEditorFocused();
    });

    await test.step('a colouring says why it has no data, and follows the Results list', async () => {
        await ide.execute('ecb.map.treemap', 'src/core/queue.c', { colouring: 'age' });
        await expect(map.getByRole('status')).toHaveText('This folder is not under version control.');
        await map.getByLabel('Colour by').selectOption('Search hits');
        await expect(map.getByRole('status')).toContainText('no search yet');
        await ide.execute('ecb.find.referencesByName', 'queue_push');
        await expect(entry('queue_push')).toHaveAccessibleName(/, 1 hit/);
    });

    await test.step('the list follows the files, and the menu of a row leads to it', async () => {
        await map.getByRole('button', { name: 'Show as a List' }).click();
        await ide.row('Directories', 'web').click({ button: 'right' });
        await page.getByRole('menuitem', { name: 'Show on the Map' }).click();
        await expect(entry('cart.py')).toContainText('100%');
        tree.write('src/web/new.py', 'a = 1\nb = 2\n');
        await expect(entry('new.py')).toContainText('25%');
    });

    await test.step('a map that covers the editor marks where the cursor was', async () => {
        await ide.execute('core.close.all.main.tabs');
        await ide.openFile('src/core/queue.c');
        await ide.choose('Methods', 'queue_push');
        await ide.execute('ecb.overview.show');
        await ide.execute('ecb.map.treemap', 'src/core/queue.c');
        await expect(entry('queue_push')).toHaveAccessibleName(/has the cursor$/);
    });
});

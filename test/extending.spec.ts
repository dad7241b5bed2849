import { fork } from 'node:child_process';
import { once } from 'node:events';
import { buildApplication } from './support/application.mjs';
import { SITE_SETTINGS } from './support/command';
import { test as base, expect } from './support/fixtures';
import { Workbench } from './support/workbench';

const test = base.extend({
    /** ECB with the example among its extensions, serving the tree. */
    address: [
        async ({ scratch, tree }, use) => {
            const folder = await buildApplication('example', manifest => ({
                ...manifest,
                dependencies: { ...manifest.dependencies, '@ecb/example-bookmarks': '*' }
            }));
            const backend = fork(`${folder}/lib/backend/main.js`, [tree.path(), '--port=0', '--hostname=127.0.0.1'], {
                env: {
                    ...process.env,
                    ECB_TOKEN: 'example',
                    ECB_SITE_SETTINGS: SITE_SETTINGS,
                    THEIA_CONFIG_DIR: `${scratch}/config`,
                    XDG_CACHE_HOME: `${scratch}/cache`
                },
                stdio: 'ignore',
                execArgv: []
            });
            const [{ port }] = await once(backend, 'message');
            await use(new URL(`http://localhost:${port}/?token=example`));
            backend.kill();
            await once(backend, 'exit');
        },
        { timeout: 180_000 }
    ]
});

test('the example extension adds one of each thing that an extension can add', async ({ address, page, tree }) => {
    tree.write('plan.reading', 'cart = src/web/cart.py\nqueue_push = src/core/queue.c\n');
    tree.write('.snapshot/plan.reading', '');
    const ide = new Workbench(page);
    await ide.open(address);

    await test.step('a layout and a window', async () => {
        await ide.execute('ecb.layout.change', 'bookmarks');
        await ide.expectWindows(['Directories', 'Sources', 'Methods', 'Bookmarks', 'Symboldef']);
        await ide.expectMessage('Bookmarks', /^No bookmarks yet/);
    });

    await test.step('a version-control system, and a language for Methods and the index', async () => {
        await expect(ide.row('Sources', 'plan.reading')).toHaveAccessibleName(/edited/);
        await ide.press('Control+;', 'j');
        await ide.quickPick('t', 'cart', 'variable');
        await ide.expectSelected('Methods', 'cart');
    });

    await test.step('a key, a menu entry and a source path', async () => {
        await ide.openFile('src/core/queue.c');
        await ide.row('Methods', 'queue_push').click({ button: 'right' });
        await page.getByRole('menuitem', { name: 'Set Bookmark' }).click();
        await expect(ide.row('Directories', 'Bookmarked core')).toBeVisible();
        await ide.openPath(tree.path('src/web/cart.py'));
        await ide.choose('Methods', 'total');
        await ide.expectEditorFocused();
        await ide.keys('z');
        await ide.expectRows('Bookmarks', [expect.stringMatching(/^queue_push, queue.c:\d+$/), 'total, cart.py:5']);
    });

    await test.step('a filter and a finder', async () => {
        await ide.execute('ecb.methods.filter.predicate', 'bookmarked');
        await expect(ide.row('Methods', 'add')).toHaveCount(0);
        await expect(ide.row('Methods', 'total')).toBeVisible();
        await ide.keys('g z');
        await ide.expectFocusIn(ide.window('Bookmarks'));
        await page.keyboard.type('que\n');
        await ide.expectSelected('Methods', 'queue_push');
        await expect(ide.window('Symboldef')).toContainText(/bookmarked.*queue_push/s);
    });

    await test.step('an event', async () => {
        await ide.execute('ecb.deactivate');
        await ide.expectNotification('ECB stays active while there are bookmarks.');
        for (const name of ['queue_push', 'total']) {
            await ide.row('Bookmarks', name).click({ button: 'right' });
            await page.getByRole('menuitem', { name: 'Remove Bookmark' }).click();
        }
        await expect(ide.row('Directories', 'Bookmarked core')).toHaveCount(0);
        await ide.execute('ecb.deactivate');
        await ide.expectLayout('ECB is off');
    });
});

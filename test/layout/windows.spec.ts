import { expect, test } from '../support/fixtures';

const ALL = ['Directories', 'Sources', 'Methods', 'History'];

test('deactivating gives a plain workbench, a failure on either way changes nothing, and windows are hidden and maximized', async ({
    launch,
    page
}) => {
    const ide = await launch(undefined, { settings: { 'ecb.layout.custom': { mine: { left: { window: 'outputView' } } } } });
    const explorer = page.locator('#explorer-view-container');
    const breakOnce = id =>
        page.evaluate(broken => {
            const { container } = window.theia;
            const widgets = container.get(
                [...container._bindingDictionary._map.keys()].find(key => key.prototype?.getOrCreateWidget)
            );
            const factory = widgets.factories.get(broken);
            widgets.factories.set(broken, {
                createWidget: () => {
                    widgets.factories.set(broken, factory);
                    throw new Error('it is broken');
                }
            });
        }, id);
    await ide.openFile('src/core/queue.c');

    await breakOnce('explorer-view-container');
    await ide.execute('ecb.deactivate');
    await ide.expectNotification('ECB stays active, since the Explorer cannot be opened: it is broken');
    await ide.expectWindows(ALL);

    await ide.runCommand('ECB: Deactivate');
    await expect(explorer.getByText('README.md')).toBeVisible();
    await ide.expectWindows([]);
    await expect(page.locator('#shell-tab-search-view-container')).toBeVisible();
    await ide.reload();
    await ide.expectLayout('ECB is off');

    await ide.configure({ 'ecb.layout.name': 'mine' });
    await breakOnce('outputView');
    await ide.execute('ecb.activate');
    await ide.expectNotification('Cannot draw the layout "mine": it is broken');
    await ide.expectLayout('ECB is off');
    await expect(explorer).toBeVisible();

    await ide.configure({ 'ecb.layout.name': 'left8' });
    await ide.runCommand('ECB: Activate');
    await ide.expectWindows(ALL);
    await expect(explorer).toBeHidden();
    await ide.expectSelected('Sources', 'queue.c');

    await test.step('windows are hidden, by side and by language, and maximized', async () => {
        await ide.execute('core.close.all.main.tabs');
        await ide.execute('notifications.commands.clearAll');
        await ide.configure({ 'ecb.layout.name': 'leftright2' });
        await ide.expectLayout('leftright2');
        await ide.openFile('README.md');
        await ide.openFile('src/core/queue.c');
        for (const [keys, windows] of [
            ['l w', []],
            ['l w', ALL],
            ['l ArrowLeft', ['Methods', 'History']],
            ['l ArrowRight', []],
            ['g d', ['Directories', 'Sources']],
            ['l ArrowRight', ALL],
            ['m h', ['History']],
            [',', ['Directories']],
            [',', ['Sources']],
            ['1', ALL],
            ['1', ['Sources']],
            ['l r', ALL]
        ]) {
            await ide.keys(keys);
            await ide.expectWindows(windows);
        }

        await ide.configure({ 'ecb.layout.hideForLanguages': ['markdown'], 'ecb.layout.showForLanguages': ['*'] });
        await ide.tab('README.md').click();
        await ide.expectWindows([]);
        await ide.tab('queue.c').click();
        await ide.expectWindows(ALL);
        await ide.configure({ 'ecb.layout.hideForLanguages': [], 'ecb.layout.showForLanguages': [] });

        await ide.window('Directories').getByRole('heading').dblclick();
        await ide.expectLayout('Directories maximized');
        await ide.expectSize(ide.window('Directories'), 'height', (await ide.editArea.boundingBox()).height);
        await ide.choose('Directories', 'web');
        await ide.expectWindows(ALL);

        await ide.configure({ 'ecb.layout.afterMaximizedSelection': 'next', 'ecb.layout.name': 'left9' });
        await ide.keys('m d');
        await ide.choose('Directories', 'web');
        await ide.expectWindows(['Sources']);
        await ide.choose('Sources', 'cart.py');
        await ide.expectLayout('Methods maximized');
        await ide.expectEditWindows('README.md queue.c *cart.py');
        await ide.configure({ 'ecb.layout.afterMaximizedSelection': 'stay' });
        await ide.keys('m h');
        await ide.choose('History', 'queue.c');
        await ide.expectEditWindows('README.md *queue.c cart.py');
        await ide.expectWindows(['History']);

        await ide.keys('m w');
        await ide.answer('Outline');
        await ide.expectWindows(['Outline']);
        await page.locator('#status-bar-ecb-layout').click();
        await ide.expectWindows(['Methods']);

        await ide.configure({ 'ecb.layout.maximizeOnFocus': true, 'ecb.layout.name': 'left8' });
        await ide.keys('g s');
        await ide.expectWindows(['Sources']);
        await ide.expectFocusIn(ide.window('Sources'));
        await ide.press('Escape');
        await ide.expectWindows(ALL);
        await ide.choose('Methods', 'queue_print');
        await expect(ide.statusBar).toContainText('Ln 98');
        await ide.expectWindows(ALL);
    });
});

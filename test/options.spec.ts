import { expect, test } from './support/fixtures';

test("the original's smaller options apply at once, and its hooks are events", async ({ launch, tree, page }) => {
    tree.write('Makefile', 'all:\n\ttrue\n');
    const ide = await launch();
    const header = name => ide.window(name).locator('.ecb-window-header h2');
    const styleOf = (locator, property, part = null) =>
        expect.poll(() =>
            locator.evaluate((element, [property, part]) => getComputedStyle(element, part)[property], [property, part])
        );
    await page.evaluate(() => {
        const { container } = window.theia;
        window.events = container.get([...container._bindingDictionary._map.keys()].find(id => id.prototype?.allows));
        window.heard = [];
        window.events.onAny(({ name, detail }) =>
            window.heard.push([name, detail.window ?? detail.current?.path.base].join(' ').trim())
        );
    });
    const heardDuring = async action => {
        await page.evaluate(() => (window.heard.length = 0));
        await action();
        return page.evaluate(() => window.heard);
    };

    await test.step('events', async () => {
        const drawing = ['onWillDrawLayout', 'onDidDrawLayout'];
        for (const [command, events] of [
            ['ecb.windows.hide', ['onWillHideWindows', ...drawing, 'onDidHideWindows']],
            ['ecb.windows.show', ['onWillShowWindows', ...drawing, 'onDidShowWindows']],
            ['ecb.deactivate', ['onWillDeactivate', 'onDidDeactivate']],
            ['ecb.activate', ['onWillActivate', ...drawing, 'onDidActivate']]
        ]) {
            expect(await heardDuring(() => ide.execute(command))).toEqual(events);
        }
        expect(await heardDuring(() => ide.execute('ecb.maximize.speedbar'))).toContain('onDidCreateWindow ecb-speedbar');
        await ide.execute('ecb.maximize.restore');
        await page.evaluate(() => void window.events.onWillAskFallbacks(event => event.veto()));
        await ide.openFile('Makefile');
        await ide.expectMessage('Methods', /an extension has ruled it out/);
        expect(await heardDuring(() => ide.openFile('src/core/queue.c'))).toEqual(
            expect.arrayContaining(['onDidChangeDirectory core', 'onDidSynchronize ecb-methods'])
        );
    });

    await test.step('headers and colours', async () => {
        const colours = [
            'methods.foreground',
            'methods.background',
            'sources.selectionBackground',
            'tree.fileForeground',
            'tree.bucketForeground',
            'header.foreground',
            'header.subjectForeground',
            'header.numberForeground',
            'tree.viewForeground'
        ];
        await ide.configure({
            'ecb.layout.windowTitles': { 'ecb-methods': '<Outline>' },
            'ecb.layout.windowNumbers': true,
            'ecb.layout.redrawGoesToEditor': true,
            'ecb.tree.bucketLabel': '["%s"]',
            'workbench.colorCustomizations': Object.fromEntries(colours.map((id, index) => [`ecb.${id}`, `#00000${index + 1}`]))
        });
        await expect(header('Methods')).toHaveText('<Outline>');
        await styleOf(header('Methods'), 'content', '::before').toBe('"3"');
        const bucket = ide.window('History').locator('.ecb-row-bucket .ecb-row-name').first();
        await styleOf(bucket, 'content', '::before').toBe('"[\\""');
        await styleOf(ide.window('Methods').getByRole('tree'), 'color').toBe('rgb(0, 0, 1)');
        await styleOf(ide.window('Methods').getByRole('tree'), 'backgroundColor').toBe('rgb(0, 0, 2)');
        await styleOf(ide.row('Sources', 'queue.c'), 'backgroundImage').toContain('rgb(0, 0, 3)');
        await styleOf(ide.row('Sources', 'queue.h').locator('.ecb-row-name'), 'color').toBe('rgb(0, 0, 4)');
        await styleOf(bucket, 'color').toBe('rgb(0, 0, 5)');
        await styleOf(header('Sources'), 'color').toBe('rgb(0, 0, 6)');
        await styleOf(ide.window('Sources').locator('.ecb-window-header > span'), 'color').toBe('rgb(0, 0, 7)');
        await styleOf(header('Sources'), 'color', '::before').toBe('rgb(0, 0, 8)');
        await ide.execute('ecb.goto.window', 2);
        await ide.expectFocusIn(ide.window('Sources'));
        await ide.execute('ecb.layout.redraw');
        await ide.expectEditorFocused();
    });

    await test.step('the mouse', async () => {
        await ide.row('Sources', 'queue.h').click({ button: 'middle' });
        await ide.expectEditWindows('Makefile *queue.c', '*queue.h');
        await ide.configure({ 'ecb.tree.clickOn': 'press' });
        await ide.row('Directories', 'web').hover();
        await page.mouse.down();
        await ide.expectRows('Sources', ['cart.py']);
        await page.mouse.up();
        await ide.choose('Sources', 'cart.py');
    });

    await test.step('levels, views and the limit of lines', async () => {
        await expect(ide.row('Methods', 'Cart')).toHaveAttribute('aria-expanded', 'true');
        await ide.execute('ecb.tree.collapseAll', 'ecb-methods');
        await expect(ide.row('Methods', 'Cart')).toHaveAttribute('aria-expanded', 'false');
        await ide.configure({ 'ecb.methods.levelIgnores': ['type'] });
        await expect(ide.row('Methods', 'Cart')).toHaveAttribute('aria-expanded', 'true');

        await ide.execute('ecb.view.create', 'basket');
        await expect(ide.row('History', 'basket')).toHaveAttribute('aria-level', '3');
        await styleOf(ide.row('History', 'basket').locator('.ecb-row-name'), 'color').toBe('rgb(0, 0, 9)');
        await ide.configure({ 'ecb.history.viewsUnderFiles': false, 'ecb.history.buckets': 'none' });
        await expect(ide.row('History', 'basket')).toHaveAttribute('aria-level', '1');

        await ide.configure({ '[python].ecb.tags.maxLines': 3 });
        await ide.expectMessage('Methods', /limit of 3 in the setting ecb\.tags\.maxLines/);
    });
});

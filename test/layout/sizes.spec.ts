import { readdirSync, readFileSync, statSync } from 'node:fs';
import { expect, test } from '../support/fixtures';

const WINDOWS = ['Directories', 'Sources', 'Methods', 'History'];

test('sizes are dragged, stored, restored, set and fixed', async ({ launch, page }) => {
    const ide = await launch();
    const directories = ide.window('Directories');
    const expectWidth = pixels => ide.expectSize(directories, 'width', pixels);
    const widen = async pixels => {
        const { x, y, width } = await directories.boundingBox();
        await ide.drag(x + width + 0.5, y + 50, pixels, 0);
        await expectWidth(width + pixels);
    };
    const boxes = () => Promise.all(WINDOWS.map(name => ide.window(name).boundingBox()));

    await test.step('left8 stands left of the editor', async () => {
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
    });

    await test.step('in the palette an exact title comes first, also before a recently used command', async () => {
        await ide.runCommand('ECB: Restore Window Sizes');
        await widen(64);
        await ide.press('F1');
        await ide.quickInput.fill('>store window sizes');
        await expect(page.locator('.quick-input-list .monaco-list-row')).toHaveText([
            /^ECB: Store/,
            /^ECB: Restore Window/,
            /Default/
        ]);
        await ide.press('Enter');

        const { count, losers } = await page.evaluate(() => {
            const { container } = window.theia;
            const find = method =>
                container.get([...container._bindingDictionary._map.keys()].find(id => id.prototype?.[method]));
            const palette = find('pushCommandContext');
            const commands = find('getAllHandlers').commands.filter(({ id, label }) => id.startsWith('ecb.') && label);
            const { recent, other } = palette.getCommands();
            // Which commands are enabled depends on the state, so all of ECB's are offered, and as recently used ones.
            palette.getCommands = () => ({
                recent: commands,
                other: [...recent, ...other].filter(each => !commands.includes(each))
            });
            // Making the items takes long, and they do not depend on what is typed.
            palette.reset();
            palette.reset = () => undefined;
            const losers = commands.flatMap(({ label, category }) => {
                const full = category ? `${category}: ${label}` : label;
                const wins = typed => [full, label].includes(palette.getPicks(typed)[0].label);
                return [full.toUpperCase(), label.toLowerCase()].filter(typed => !wins(typed));
            });
            delete palette.getCommands;
            delete palette.reset;
            return { count: commands.length, losers };
        });
        expect(losers).toEqual([]);
        expect(count).toBeGreaterThan(100);
    });

    await test.step('stored sizes belong to their layout, and can be restored', async () => {
        await expect
            .poll(
                () => ide.savedSettings()['ecb.layout.windowSizes']?.left8['ecb-directories+ecb-sources+ecb-methods+ecb-history']
            )
            .toBeCloseTo(400 / 1400);
        await ide.execute('ecb.layout.change', 'left3');
        await expectWidth(336);
        await ide.execute('ecb.layout.previous');
        for (const command of ['ecb.layout.restoreSizes', 'ecb.layout.redraw']) {
            await widen(100);
            await ide.execute(command);
            await expectWidth(400);
        }
        await ide.execute('ecb.layout.restoreDefaultSizes');
        await expectWidth(336);
        expect(ide.savedSettings()).not.toHaveProperty(['ecb.layout.windowSizes']);
    });

    await test.step('set sizes follow the page, and dragged and fixed ones come back after a reload', async () => {
        await ide.configure({ 'ecb.layout.windowsWidth': 0.25 });
        await expectWidth(350);
        await page.setViewportSize({ width: 1200, height: 900 });
        await expectWidth(300);

        const [{ height }, , methods] = await boxes();
        await widen(120);
        await ide.drag(methods.x + 100, methods.y - 0.5, 0, -80);
        const expectDraggedSizes = async () => {
            await expectWidth(420);
            await ide.expectSize(directories, 'height', height);
            await ide.expectSize(ide.window('Methods'), 'height', methods.height + 80);
        };
        await expectDraggedSizes();

        await ide.configure({ 'ecb.layout.fixSize': 'both' });
        await page.setViewportSize({ width: 1600, height: 1100 });
        await ide.expectSize(ide.editArea, 'width', 1600 - 48 - 421);
        await expectDraggedSizes();

        await ide.reload();
        await expectDraggedSizes();
        await ide.expectRows('History', ['src/core', 'queue.h', 'src/web', 'cart.py']);
        await ide.expectSelected('Sources', 'queue.h');

        await ide.press('Control+Shift+f');
        await expect(page.locator('#search-input-field')).toBeVisible();
        await expectDraggedSizes();
        await ide.execute('ecb.compileWindow.toggle');
    });

    await test.step('a layout can have its own fixed size', async () => {
        await ide.configure({
            'ecb.layout.fixSize': 'none',
            'ecb.layout.fixSizeByLayout': { top1: 'auto' },
            'ecb.layout.windowsHeight': 0.4
        });
        await ide.execute('ecb.layout.change', 'top1');
        const top = (await directories.boundingBox()).height;
        expect(top / (await page.locator('.ecb-frame').boundingBox()).height).toBeCloseTo(0.4);
        await page.setViewportSize({ width: 1200, height: 800 });
        await ide.expectSize(ide.editArea, 'width', 1200 - 48);
        await ide.expectSize(directories, 'height', top);
    });
});

test('what an earlier release left in the browser is taken over, and a value of a newer version is left alone', async ({
    launch,
    page,
    tree,
    scratch
}) => {
    page.on('dialog', dialog => dialog.accept());
    const workspace = `file://${tree.path()}`;
    const newer = { version: 2, value: 'unknown' };
    const local = {
        'ecb.history': { version: 1, value: [`${workspace}/src/web/cart.py`] },
        'ecb.layout.sizes': { version: 1, value: { left8: { 'ecb-directories+ecb-sources+ecb-methods+ecb-history': 0.5 } } },
        'ecb.layout.state': newer
    };
    const { mtime, size } = statSync(tree.path('README.md'));
    const fileVersion = { encoding: 'utf8', mtime: mtime.getTime(), etag: mtime.getTime().toString(29) + size.toString(31) };
    const unsaved = [{ uri: `${workspace}/README.md`, text: 'unsaved', languageId: 'markdown', fileVersion, views: {} }];
    await page.addInitScript(
        ([workspace, local, unsaved]) => {
            if (window === top) {
                Object.entries(local).forEach(([key, value]) =>
                    localStorage.setItem(`theia:/:${workspace}:${key}`, JSON.stringify(value))
                );
                sessionStorage.setItem(`${workspace}:ecb.unsavedText`, JSON.stringify({ version: 1, value: unsaved }));
            }
        },
        [workspace, local, unsaved]
    );
    const ide = await launch();
    await expect(ide.row('History', 'cart.py')).toBeVisible();
    expect((await ide.window('Methods').boundingBox()).width).toBeGreaterThan(650);
    await expect(ide.tab('README.md')).toHaveClass(/theia-mod-dirty/);
    await ide.execute('core.saveAll');
    expect(readFileSync(tree.path('README.md'), 'utf8')).toBe('unsaved');

    await ide.execute('ecb.maximize.methods');
    await ide.openPath(tree.path('src/core/queue.c'));
    const folder = `${scratch}/config/state`;
    const stored = () =>
        JSON.parse(readFileSync(`${folder}/${readdirSync(folder).find(name => name.endsWith('.json'))}`, 'utf8')).values;
    await expect.poll(() => stored()['ecb.history'].value[0]).toBe(`${workspace}/src/core/queue.c`);
    expect(stored()).toMatchObject({ 'ecb.layout.sizes': local['ecb.layout.sizes'], 'ecb.layout.state': newer });
    await expect
        .poll(() => page.evaluate(part => Object.keys(localStorage).filter(key => key.includes(part)), workspace))
        .toEqual([]);
});

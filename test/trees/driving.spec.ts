import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from '../support/fixtures';
import { chooseFromMenu, expectCursor, expectOutline, pick, SHAPE } from '../support/outline';

const TOP = 'Includes Macros Variables Prototypes Fill Drawable Shape Canvas main';

test('all trees have the same keys, clicks and menus, and look and follow as their settings say', async ({
    launch,
    page,
    tree,
    scratch
}) => {
    tree.write('shape.cpp', SHAPE);
    const ide = await launch(tree.path('shape.cpp'), { settings: { 'ecb.methods.labelStyle': 'prototype' } });
    const methods = ide.window('Methods');
    const pattern = methods.getByRole('status');
    await ide.expectSelected('Methods', 'Includes');

    await test.step('a level, Tab and the arrows', async () => {
        await ide.keys('x');
        await pick(ide, '0');
        await expectOutline(ide, TOP);
        await ide.keys('g m');
        await ide.expectFocusIn(methods);
        await ide.press('End', 'ArrowUp', 'Tab');
        await expectOutline(ide, TOP.replace('Canvas', 'Canvas .clear .close'));
        await ide.press('ArrowRight', 'ArrowRight');
        await ide.expectSelected('Methods', 'close');
        await ide.press('ArrowLeft', 'ArrowLeft', 'ArrowLeft');
        await ide.expectSelected('Methods', 'Shape');
        await expectOutline(ide, TOP);
        await ide.press('F6');
        await ide.expectFocusIn(ide.window('History'));
        await ide.press('Shift+F6');
        await ide.expectFocusIn(methods);
    });

    await test.step('typing finds a name behind its type, also in a collapsed row', async () => {
        await page.keyboard.type('MAx');
        await expect(pattern).toHaveText('MAx no match');
        await ide.press('Backspace', 'i');
        await ide.expectSelected('Methods', 'main');
        await ide.press('Home');
        await expect(pattern).toHaveCount(0);
        await page.keyboard.type('cl');
        await expect(pattern).toHaveText('cl 1 of 2');
        await ide.press('End');
        await ide.expectSelected('Methods', 'close');
        await ide.press('Backspace', 'l', 'e', 'End');
        await expect(pattern).toHaveText('clear 1 of 1');
        await ide.press('Enter');
        await expectCursor(ide, 45, 14);
        await ide.expectEditorFocused();
        await expect(pattern).toHaveCount(0);

        await ide.configure({ 'ecb.tree.typeToFind': 'substring' });
        await ide.keys('g d');
        await ide.expectFocusIn(ide.window('Directories'));
        await page.keyboard.type('oc');
        await ide.expectRows('Sources', ['notes.unknown']);
        await ide.press('Escape', 'Escape');
        await ide.expectEditorFocused();
    });

    await test.step('the menu, by mouse and by key', async () => {
        await ide.row('Methods', 'Shape').click({ button: 'right' });
        await chooseFromMenu(ide, 'Expand Row to Level...');
        await pick(ide, '2');
        await expect(ide.row('Methods', 'Serializable')).toHaveAttribute('aria-level', '3');
        await ide.keys('g m');
        await ide.expectFocusIn(methods);
        await ide.press('Shift+F10');
        await chooseFromMenu(ide, 'Maximize or Restore');
        await ide.expectWindows(['Methods']);
        await ide.execute('ecb.maximize.restore');
        await ide
            .window('History')
            .getByRole('tree')
            .click({ button: 'right', position: { x: 50, y: 90 } });
        await expect(page.locator('.lm-Menu')).toContainText('Maximize');
        await expect(page.locator('.lm-Menu')).not.toContainText('Delete');
        await ide.press('Escape');
        await ide.call('linkCompoundMenuNode', 'registerMenuAction', ['ecb-tree-menu', 'mine'], {
            commandId: 'ecb.layout.redraw',
            label: 'For files only',
            when: 'ecbWindow == ecb-history && ecbRow == file'
        });
        await ide.row('History', 'shape.cpp').click({ button: 'right' });
        await expect(page.locator('.lm-Menu')).toContainText(/Delete.*For files only/);
        await ide.press('Escape');
        await ide.row('Sources', 'notes.unknown').click({ button: 'right' });
        await expect(page.locator('.lm-Menu')).toContainText('Delete');
        await expect(page.locator('.lm-Menu')).not.toContainText('For files only');
        await ide.press('Escape');
    });

    await test.step('the sticky parent is clickable', async () => {
        const sticky = methods.locator('.ecb-sticky-row');
        await ide.row('Methods', 'Parents').evaluate(row => row.closest('[role=tree]').scrollTo({ top: row.offsetTop + 11 }));
        await expect(sticky).toContainText('Parents');
        await sticky.locator('.theia-ExpansionToggle').click();
        await expect(ide.row('Methods', 'Parents')).toHaveAttribute('aria-expanded', 'false');
        await ide.choose('Methods', 'Parents');
        await ide.row('Methods', 'Parents').evaluate(row => row.closest('[role=tree]').scrollTo({ top: row.offsetTop - 11 }));
        await expect(sticky).toContainText('Shape');
        await sticky.click();
        await expectCursor(ide, 14, 7);
    });

    await test.step('a power click shows an outline without opening its file', async () => {
        await ide.choose('Directories', 'src', 'web');
        await ide.row('Sources', 'cart.py').click({ modifiers: ['Shift'] });
        await expectOutline(ide, 'Cart .add .total');
        await expect(methods).toContainText('cart.py (preview)');
        await ide.expectEditWindows('*shape.cpp');
        await ide.press('Escape');
        await expect(ide.row('Methods', 'main')).toBeAttached();
        await ide.keys('g s');
        await ide.expectFocusIn(ide.window('Sources'));
        await ide.press('Shift+Enter');
        await ide.choose('Methods', 'total');
        await ide.expectEditWindows('shape.cpp *cart.py');
        await ide.expectSelected('Methods', 'total');
        await expect(methods).not.toContainText('preview');
    });

    await test.step('a directory behind a link is watched too', async () => {
        mkdirSync(`${scratch}/elsewhere/inner`, { recursive: true });
        symlinkSync(`${scratch}/elsewhere`, tree.path('linked'));
        await ide.choose('Directories', 'linked', 'inner');
        await ide.expectMessage('Sources', 'inner is empty.');
        tree.write('../elsewhere/inner/deeper/new.c', '');
        await ide.expectMessage('Sources', /inner has no files of its own/);
    });

    await test.step('the focus can stay in the window', async () => {
        await ide.choose('Directories', 'core');
        await ide.keys('g s');
        await ide.expectFocusIn(ide.window('Sources'));
        await ide.press('Alt+t', 'Home', 'Enter');
        await expect(methods).toContainText('queue.c');
        await ide.press('ArrowDown', 'Control+Enter');
        await ide.expectEditWindows('shape.cpp cart.py *queue.c', '*queue.h');
        await expect(methods).toContainText('queue.h');
        await ide.press('ArrowUp');
        await ide.expectSelected('Sources', 'queue.c');
        await ide
            .window('Sources')
            .getByRole('button', { name: /focus stays here/ })
            .click();
        await ide.press('Enter');
        await ide.expectFocusIn(ide.editArea);
    });

    const check = ide.row('Methods', 'check');

    await test.step('axe finds no fault in any theme', async () => {
        await ide.execute('core.close.all.main.tabs');
        await ide.choose('Directories', 'shop');
        await ide.row('Directories', 'src').locator('.theia-ExpansionToggle').click();
        await ide.choose('Sources', 'shape.cpp');
        await ide.choose('Methods', 'Parents');
        await page.evaluate(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
        await ide.execute('ecb.layout.change', 'leftright1');
        await ide.execute('ecb.methods.filter.regexp', { value: '^Shape$', inverse: true });
        await ide.row('Methods', 'sides').click({ modifiers: ['Shift'] });
        for (const theme of ['light', 'dark', 'hc-theia', 'hc-theia-light']) {
            const isPlain = theme.startsWith('hc');
            await ide.configure({
                'workbench.colorTheme': theme,
                'ecb.tree.style': isPlain ? 'asciiGuides' : 'icons',
                'ecb.methods.labelStyle': theme.endsWith('light') ? 'prototype' : 'signature'
            });
            await ide.row('Sources', 'README.md').hover();
            for (const focus of ['g l', 'g m s']) {
                await ide.keys(focus);
                const faults = () =>
                    page.evaluate(async () => {
                        const { violations } = await window.axe.run('.ecb-window:not(.lm-mod-hidden), .ecb-narrowed');
                        return violations.flatMap(({ id, nodes }) =>
                            nodes.map(node => `${id}: ${node.html} ${node.failureSummary}`)
                        );
                    });
                await expect.poll(faults, { message: `${theme}, ${focus}` }).toEqual([]);
            }
        }
        await ide.configure({ 'ecb.methods.labelStyle': 'signature' });
        await ide.execute('ecb.methods.filter.dropAll');
        await ide.execute('ecb.layout.change', 'left8');
    });

    await test.step('style, font, hover and header', async () => {
        await ide.configure({ 'ecb.tree.style': 'asciiGuides', 'ecb.tree.indent': 4, 'ecb.tree.fontSize': 11 });
        await expect.poll(() => ide.row('Directories', 'src').textContent()).toBe(' `- [+]src');
        await ide.configure({ 'ecb.tree.style': 'ascii', 'ecb.tree.expandSymbol': 'after', 'ecb.methods.fontSize': 26 });
        await expect.poll(() => ide.row('Directories', 'src').textContent()).toBe('    src[+]');
        await expect(check).toHaveCSS('font-size', '26px');
        await ide.expectSize(check, 'height', 44);
        await expect(ide.row('Directories', 'src')).toHaveCSS('font-size', '11px');

        await ide.configure({
            'ecb.methods.fontFamily': 'serif',
            'ecb.tree.hover': 'whenCutOff',
            'ecb.methods.hoverContent': 'name'
        });
        await expect(check).toHaveCSS('font-family', 'serif');
        await check.hover();
        await expect(check).toHaveAttribute('title', 'check(const char *why): bool');
        await ide.row('Sources', 'README.md').hover();
        await expect(ide.row('Sources', 'README.md')).toHaveAttribute('title', '');

        await ide.configure({ 'ecb.methods.longRows': 'scroll', 'ecb.methods.header': 'path' });
        await expect(methods).toContainText(tree.path('shape.cpp'));
        await ide.keys('g m');
        await ide.expectFocusIn(methods);
        await ide.press('Shift+ArrowRight');
        await expect(methods.getByRole('tree')).toHaveJSProperty('scrollLeft', 48);
        await ide.configure({
            'ecb.tree.smartArrows': false,
            'ecb.tree.tabKey': 'moveFocus',
            'ecb.methods.afterSelecting': 'stay'
        });
        await ide.press('ArrowLeft');
        await expect(methods.getByRole('tree')).toHaveJSProperty('scrollLeft', 0);
        await ide.row('Methods', 'Drawable').locator('.theia-ExpansionToggle').click();
        await ide.choose('Methods', 'Drawable');
        await expectCursor(ide, 8, 7);
        await ide.press('Tab');
        await ide.expectFocusIn(ide.window('History'));
        await expect(ide.row('Methods', 'Drawable')).toHaveAttribute('aria-expanded', 'true');
        await ide.configure({ 'ecb.methods.header': 'inherit', 'ecb.methods.fontSize': 0 });
    });

    await test.step('each window synchronizes on its own terms', async () => {
        await ide.configure({ '[python]': { 'ecb.methods.sync': false }, 'ecb.directories.sync': false });
        await ide.quickPick('Control+p', 'cart.py');
        await ide.expectSelected('Sources', 'cart.py');
        await ide.expectSelected('Directories', 'shop');
        await expect(methods).toContainText('shape.cpp');
        await ide
            .window('Directories')
            .getByRole('button', { name: /Click to synchronize/ })
            .click();
        await ide.expectSelected('Directories', 'web');
        await expect(methods).toContainText('shape.cpp');
        await ide.keys('s');
        await expectOutline(ide, 'Cart .add .total');

        await ide.configure({ 'ecb.history.syncDelay': 10_000 });
        await ide.tab('shape.cpp').click();
        await expect(methods).toContainText('shape.cpp');
        await ide.expectSelected('History', 'cart.py');
        await ide.configure({ 'ecb.history.syncDelay': 50 });
        await ide.expectSelected('History', 'shape.cpp');

        await ide.execute('ecb.sync.toggle');
        await ide.choose('Sources', 'README.md');
        await expect(ide.tab('README.md')).toHaveClass(/lm-mod-current/);
        await ide.choose('Methods', 'main');
        await expect(ide.tab('shape.cpp')).toHaveClass(/lm-mod-current/);
        await expectCursor(ide, 54, 5);
    });
});

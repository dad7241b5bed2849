import { expect, test } from './support/fixtures';

test('a reader goes from directory to file to method to the line, and back through history', async ({ launch, page, tree }) => {
    const grammars = [];
    // Theia keeps its settings files open, which need the JSON grammar.
    page.on('request', request => grammars.push(...(/grammars\/(?!source.json)(.*)/.exec(request.url())?.slice(1) ?? [])));
    const ide = await launch();

    await test.step('the folder is expanded and selected, and nothing is in the way', async () => {
        await expect(page).toHaveTitle(/ECB/);
        await ide.expectRows('Directories', ['shop', 'docs', 'src']);
        await ide.expectSelected('Directories', 'shop');
        await expect(ide.row('Directories', 'shop')).toHaveAttribute('aria-expanded', 'true');
        await ide.expectRows('Sources', ['README.md']);
        await ide.expectMessage('Methods', /Open a file/);
        await ide.expectMessage('History', /No files visited/);
        await expect(page.getByRole('button', { name: 'Search in all files' })).toBeVisible();
        await expect(ide.dialog).toHaveCount(0);
        expect(grammars).toEqual([]);
    });

    await test.step('directory to file', async () => {
        await ide.choose('Directories', 'src', 'core');
        await expect(ide.row('Directories', 'core')).toHaveAttribute('aria-level', '3');
        await ide.expectRows('Sources', ['queue.c', 'queue.h']);
        await ide.choose('Sources', 'queue.c');
        await expect(page.getByRole('button', { name: 'Search in all files' })).toHaveCount(0);
    });

    await test.step('the code is coloured, by the one grammar that it needs', async () => {
        const colourOf = text =>
            ide.editor
                .getByText(text)
                .first()
                .evaluate(span => getComputedStyle(span).color);
        const colours = async () => new Set(await Promise.all(['return', 'Adds an order', 'queue_push'].map(colourOf)));
        await expect.poll(async () => (await colours()).size).toBe(3);
        expect(grammars).toEqual(['source.c.json']);
    });

    await test.step('file to method to line', async () => {
        await ide.choose('Methods', 'Includes');
        await ide.expectRows('Methods', [
            'Includes',
            'stdio.h, include',
            'queue.h, include',
            'queue_push(struct queue *queue, int order): int, function',
            'queue_total(const struct queue *queue): int, function',
            'queue_print(const struct queue *queue): void, function'
        ]);
        await ide.choose('Methods', 'queue_print');
        await expect(ide.statusBar).toContainText('Ln 98, Col 6');
        await expect(ide.editor.getByText('queue_print')).toBeInViewport();
        await ide.expectEditorFocused();
    });

    await test.step('the highlight follows the cursor', async () => {
        await ide.press('ArrowUp');
        await expect(ide.window('Methods').getByRole('treeitem', { selected: true })).toHaveCount(0);
        await ide.press('ArrowUp');
        await ide.expectSelected('Methods', 'queue_total');
    });

    await test.step('history brings all four windows back', async () => {
        await ide.openFile('src/web/cart.py');
        await ide.expectRows('Methods', [
            'Cart, class',
            'add(self, item, count), function, public',
            'total(self): int, function, public'
        ]);
        await ide.expectRows('History', ['src/core', 'queue.c', 'src/web', 'cart.py']);
        await ide.choose('History', 'queue.c');
        await ide.expectSelected('Directories', 'core');
        await ide.expectSelected('Sources', 'queue.c');
        await ide.expectSelected('Methods', 'queue_total');
        await expect(ide.row('Methods', 'Includes')).toHaveAttribute('aria-expanded', 'true');
    });

    await test.step('so does a tab, through a collapsed directory', async () => {
        await ide.row('Directories', 'src').locator('.theia-ExpansionToggle').click();
        await ide.expectRows('Directories', ['shop', 'docs', 'src']);
        await ide.tab('cart.py').click();
        await ide.expectSelected('Directories', 'web');
        await ide.expectSelected('Sources', 'cart.py');
        await ide.expectSelected('Methods', 'Cart');
        await ide.expectSelected('History', 'cart.py');
    });

    await test.step('closing the editors leaves the history and shows the start page', async () => {
        await ide.execute('core.close.all.main.tabs');
        await ide.expectMessage('Methods', /Open a file/);
        await ide.expectRows('History', ['src/core', 'queue.c, closed', 'src/web', 'cart.py, closed']);
        await page.getByRole('button', { name: 'Browse with the keyboard' }).click();
        await expect(ide.window('Directories').getByRole('tree')).toBeFocused();
    });

    await test.step('the same walk needs no mouse', async () => {
        const goTo = async (letter, window) => {
            await ide.press('Control+;', 'g', letter);
            await expect(ide.window(window).getByRole('tree')).toBeFocused();
        };

        await ide.row('Directories', 'src').locator('.theia-ExpansionToggle').click();
        await ide.expectRows('Directories', ['shop', 'docs', 'src']);
        await goTo('d', 'Directories');
        await ide.press('End', 'ArrowRight');
        await expect(ide.row('Directories', 'core')).toBeVisible();
        await ide.press('ArrowRight');
        await ide.expectRows('Sources', ['queue.c', 'queue.h']);
        await expect(ide.window('Directories').getByRole('tree')).toHaveAttribute(
            'aria-activedescendant',
            await ide.row('Directories', 'core').getAttribute('id')
        );

        await ide.press('F6');
        await ide.expectFocusIn(ide.window('Sources'));
        await ide.press('ArrowDown', 'Enter');
        await ide.expectEditorFocused();
        await ide.press('Control+Home');
        await ide.expectSelected('Methods', 'stdio.h');

        await goTo('m', 'Methods');
        await ide.press('PageDown', 'ArrowUp', 'Enter');
        await expect(ide.statusBar).toContainText('Ln 12, Col 12');
        await ide.expectEditorFocused();

        await goTo('s', 'Sources');
        await ide.press('ArrowDown', 'Enter');
        await ide.expectSelected('History', 'queue.h');
        await ide.expectEditorFocused();

        await goTo('h', 'History');
        await ide.press('ArrowUp', 'Enter');
        await ide.expectSelected('Sources', 'queue.c');
        await ide.expectEditorFocused();

        await goTo('d', 'Directories');
        await ide.press('ArrowLeft', 'ArrowLeft');
        await ide.expectRows('Directories', ['shop', 'docs', 'src']);
        await ide.press('F6');
        await ide.expectFocusIn(ide.window('Sources'));
        await ide.press('Shift+Tab', 'Home');
        await ide.expectSelected('Directories', 'shop');
        await ide.press('Escape');
        await ide.expectEditorFocused();

        await goTo('s', 'Sources');
        await ide.press('Control+;', 'g', 'l');
        await ide.expectEditorFocused();
    });

    await test.step('the current row is scrolled into view, and a redraw does not scroll back to it', async () => {
        for (let index = 0; index < 300; index++) {
            tree.write(`many/part${index}.c`, Array.from({ length: 300 }, (_, line) => `int v${line};\n`).join(''));
        }
        await ide.openPath(tree.path('many/part250.c'));
        await expect(ide.row('Sources', 'part250.c')).toBeInViewport();
        await ide.expectSelected('Methods', 'v0');
        await ide.expectEditorFocused();
        await ide.press('Control+End', 'ArrowUp');
        await expect(ide.row('Methods', 'v299')).toBeInViewport();

        await ide.window('Sources').hover();
        await ide.page.mouse.wheel(0, -100_000);
        await expect(ide.row('Sources', 'part0.c')).toBeInViewport();
        tree.write('many/added.c', '');
        await expect(ide.row('Sources', 'added.c')).toBeInViewport();
    });
});

import fc from 'fast-check';
import { readFileSync, rmSync } from 'node:fs';
import { BUILT_IN_LAYOUTS } from '../../packages/layout/src/common/model/built-in-layouts';
import { expect, test } from '../support/fixtures';
import '../support/seed';

const COMMANDS = `layout.toggle layout.redraw layout.previous layout.storeSizes layout.restoreSizes layout.restoreDefaultSizes
    windows.toggle windows.toggleLeft windows.toggleRight maximize.directories maximize.sources maximize.methods maximize.history
    maximize.cycle maximize.toggle maximize.restore editArea.balance editArea.toggleMaximized compileWindow.toggle
    compileWindow.toggleHeight compileWindow.cycle goto.methods goto.compile goto.firstEditor goto.secondEditor otherWindow
    deactivate`.split(/\s+/);

const step = fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(...COMMANDS.map(id => [`ecb.${id}`])) },
    { weight: 1, arbitrary: fc.constantFrom(...BUILT_IN_LAYOUTS.map(({ name }) => ['ecb.layout.change', name])) }
);

/** Every command once, shuffled among some random steps. Set RUNS for more of those. */
function randomWalk() {
    const steps = [...COMMANDS.map(id => [`ecb.${id}`]), ...fc.sample(step, Number(process.env.RUNS ?? 25))];
    return fc.sample(fc.shuffledSubarray(steps, { minLength: steps.length }), 1)[0];
}

const readEditors = ide =>
    ide.withShell(shell => {
        const describe = area =>
            area.children
                ? { [area.orientation]: area.children.map(describe) }
                : area.widgets.map(({ editor }, index) => ({
                      uri: editor.uri.toString(),
                      shown: index === area.currentIndex,
                      text: editor.document.getText(),
                      dirty: editor.document.dirty,
                      selection: editor.selection,
                      scrollTop: editor.getControl().getScrollTop()
                  }));
        return describe(shell.mainPanel.saveLayout().main);
    });

const readDirectories = ide =>
    ide.window('Directories').evaluate(window => ({
        scrollTop: window.querySelector('[role=tree]')?.scrollTop,
        expanded: [...window.querySelectorAll('[aria-expanded=true]')].map(row => row.ariaLabel)
    }));

test('no sequence of layout commands, and no reload, loses anything', async ({ launch, page, tree, scratch }) => {
    test.slow();
    page.on('dialog', dialog => dialog.accept());
    Array.from({ length: 60 }, (_, index) => tree.write(`vendor/part${index}/inner/empty.c`, ''));
    const saved = readFileSync(tree.path('src/core/queue.c'), 'utf8');
    const ide = await launch();

    await ide.openFile('src/core/queue.h');
    await page.keyboard.type('// behind\n');
    await ide.choose('Sources', 'queue.c');
    await ide.choose('Methods', 'queue_print');
    await page.keyboard.type('left_');
    await ide.press('Shift+End');
    await ide.row('Methods', 'queue_total').click({ modifiers: ['ControlOrMeta'] });
    await ide.expectEditWindows('queue.h *queue.c', '*queue.c');
    await ide.execute('workbench.action.splitEditorDown');
    await ide.execute('workbench.action.files.newUntitledFile');
    await expect(ide.tab('Untitled')).toHaveClass(/theia-mod-active/);
    await page.keyboard.type('a note');
    await ide.keys('e');
    await ide.runInTerminal('kept=alive; echo $kept', `${scratch}/before`, 'alive\n');
    await ide.choose('Directories', 'vendor', 'part1');
    await page.mouse.wheel(0, 44);
    await expect.poll(async () => (await readDirectories(ide)).expanded).toContain('part1');
    const editors = await readEditors(ide);
    expect(editors.horizontal[0][1].scrollTop).toBeGreaterThan(0);

    for (const [index, [command, ...args]] of randomWalk().entries()) {
        await test.step(`${index}: ${command} ${args}`, async () => {
            // Theia refuses a command that is disabled.
            await ide.execute(command, ...args).catch(error => expect(error.message).toContain('no active handlers'));
            if (index % 60 === 35) {
                await ide.reload();
            }
            await expect.poll(() => readEditors(ide)).toEqual(editors);
            if (command === 'ecb.deactivate') {
                await ide.execute('ecb.activate');
            }
        });
    }

    await ide.execute('ecb.layout.change', 'left8');
    await ide.keys('e');
    await ide.runInTerminal('echo $kept', `${scratch}/after`, 'alive\n');
    await ide.execute('ecb.maximize.directories');
    await expect(ide.row('Directories', 'part1')).toHaveAttribute('aria-expanded', 'true');
    expect(readFileSync(tree.path('src/core/queue.c'), 'utf8')).toBe(saved);
    await ide.execute('core.saveAll');
    await expect.poll(() => readFileSync(tree.path('src/core/queue.c'), 'utf8')).toContain('left_queue_print');
    await expect(page.locator('.theia-notification-icon.error')).toHaveCount(0);
});

test('trees, tabs, cursors and unsaved text outlast other layouts and reloads', async ({ launch, page, tree }) => {
    page.on('dialog', dialog => dialog.accept());
    Array.from({ length: 60 }, (_, index) => tree.write(`vendor/part${index}/inner/empty.c`, ''));
    const ide = await launch();
    await ide.openFile('README.md');
    await ide.showSource();
    await ide.press('ArrowRight', 'ArrowRight');
    await ide.openFile('src/core/queue.h');
    await ide.press('ArrowDown');
    await ide.openFile('src/web/cart.py');

    await test.step('a tree keeps its place through other layouts and a reload', async () => {
        await ide.choose('Directories', 'vendor', 'part1');
        const { scrollTop } = await readDirectories(ide);
        await page.mouse.wheel(0, 110);
        const place = { scrollTop: scrollTop + 110, expanded: expect.arrayContaining(['part1']) };
        await expect.poll(() => readDirectories(ide)).toEqual(place);

        for (const name of ['left9', 'leftright3', 'left13', 'top1']) {
            await ide.execute('ecb.layout.change', name);
            await ide.expectLayout(name);
            await ide.execute('ecb.layout.change', 'left8');
            await expect.poll(() => readDirectories(ide), name).toEqual(place);
        }
        await ide.reload();
        await expect.poll(() => readDirectories(ide)).toEqual(place);
        await ide.expectSelected('Directories', 'part1');
    });

    await test.step('saved files keep their tabs and cursors over a second reload, and a hidden window catches up', async () => {
        await ide.execute('ecb.layout.change', 'left9');
        await ide.tab('README.md').click();
        await ide.reload();

        await ide.expectEditWindows('*README.md queue.h cart.py');
        const cursors = await ide.withShell(shell =>
            shell.getWidgets('main').map(({ editor }) => editor.storeViewState().cursorState[0].position)
        );
        expect(cursors.slice(0, 2)).toMatchObject([
            { lineNumber: 1, column: 3 },
            { lineNumber: 2, column: 1 }
        ]);
        await ide.execute('ecb.layout.change', 'left8');
        await ide.expectSelected('Directories', 'shop');
        await ide.expectSelected('Sources', 'README.md');
    });

    await test.step("a deleted file's unsaved text is rescued", async () => {
        await ide.editor.click();
        await ide.press('Control+Home');
        await page.keyboard.type('unsaved ');
        rmSync(tree.path('README.md'));
        await ide.reload();
        await ide.expectNotification('The unsaved text of README.md is in an untitled editor.');
        await expect(ide.editor).toContainText('unsaved # ');
    });
});

import { existsSync, readFileSync, statSync } from 'node:fs';
import { expect, test } from '../support/fixtures';
import { pick } from '../support/outline';

const currentTab = ide => ide.compileWindow.locator('.lm-TabBar-tab.lm-mod-current');

test('the compile window is sized, runs compilations, and takes what is routed to it', async ({
    launch,
    page,
    tree,
    scratch
}) => {
    const messages = [
        'queue.c:7:5: error: a',
        'queue.h:1: note: b',
        'gone.c:1: error: c',
        'queue.c:8:12: warning: d',
        '../web/cart.py:5: e'
    ];
    tree.write('src/core/messages', messages.join('\n'));
    tree.write('.vscode/settings.json', JSON.stringify({ 'ecb.compile.command': 'untrusted', 'ecb.shell.autoStart': true }));
    ['a', 'b'].forEach(name => tree.write(`lib/${name}/util.c`, `\nint in_${name};\n`));
    tree.write('lib/app/[id].ts', 'x');
    tree.write('build.log', 'one\ntwo\n');
    tree.write('NOTES.md', '# Notes\n');
    page.on('dialog', dialog => dialog.accept());
    const settings = { 'ecb.compile.command': 'make all', 'ecb.compile.height': 200, 'ecb.compile.enlargedHeight': 500 };
    const ide = await launch(undefined, { settings });
    const expectHeight = pixels => ide.expectSize(ide.compileWindow, 'height', pixels);
    const outcome = ide.compileWindow.getByRole('status').first();
    const doubts = ide.compileWindow.getByRole('status', { name: 'Doubts about the place' });
    const line = text => ide.compileWindow.locator('.view-line').getByText(text, { exact: true });
    const expectPlace = async (file, position) => {
        await ide.expectSelected('Sources', file);
        await expect(ide.statusBar).toContainText(position);
    };

    await test.step('the window has its width and height, and cycles through its tabs', async () => {
        await ide.openFile('src/core/queue.h');
        await expect(ide.compileWindow).toBeHidden();

        await ide.keys('\\');
        await expectHeight(200);
        await ide.expectSize(ide.compileWindow, 'width', (await ide.editArea.boundingBox()).width);
        await ide.configure({ 'ecb.compile.width': 'frame' });
        await ide.expectSize(ide.compileWindow, 'width', (await page.locator('.ecb-frame').boundingBox()).width);
        await ide.drag(700, (await ide.compileWindow.boundingBox()).y - 0.5, 0, -50);
        await expectHeight(250);
        for (const tab of ['Search', 'Problems']) {
            await ide.keys('.');
            await expect(currentTab(ide)).toHaveText(tab);
            await ide.expectEditorFocused();
        }
    });

    await test.step('Compile runs in the current directory, and steps through its messages', async () => {
        await ide.keys('c c');
        await expect(ide.quickInput).toHaveValue('make all');
        await ide.answer('cat messages; exit 2');
        await expect(outcome).toHaveText(/^failed with status 2 after .* s, 3 errors, 1 warning$/);
        await ide.choose('Sources', 'queue.c');
        await expectPlace('queue.c', 'Ln 1, Col 1');
        await ide.expectEditorFocused();
        await page.keyboard.type('\n');
        await ide.press('F4');
        await expectPlace('queue.c', 'Ln 8, Col 5');
        await page.keyboard.type('\n');
        await ide.press('F4');
        await expectPlace('queue.c', 'Ln 10, Col 12');
        await expect(ide.tab('queue.c')).toHaveClass(/dirty/);
        await ide.execute('core.save');
        await expect(ide.tab('queue.c')).not.toHaveClass(/dirty/);
        await ide.execute('core.close.main.tab');
        await ide.keys('c n');
        await expectPlace('cart.py', 'Ln 5, Col 5');
        tree.write('src/core/queue.c', `// From outside\n${readFileSync(tree.path('src/core/queue.c'), 'utf8')}`);
        await ide.keys('c p');
        await expectPlace('queue.c', 'Ln 11, Col 12');
        await expect(doubts).toBeEmpty();
        await ide.execute('editor.action.deleteLines');
        await line('queue.c:8:12').click();
        await expect(doubts).toHaveText(/^Line 8 of queue.c has been removed or rewritten/);
        await line('queue.h:1').click();
        await expectPlace('queue.h', 'Ln 1, Col 1');

        await ide.openFile('README.md');
        tree.write('src/core/messages', 'mended');
        await ide.keys('c r');
        await ide.answer('Save, then compile');
        await expect(line('mended')).toBeVisible();
        expect(readFileSync(tree.path('src/core/queue.c'), 'utf8')).not.toContain('return queue->count');
    });

    await test.step('a file whose directory the output does not name is asked for, or is called a guess', async () => {
        await ide.execute('ecb.compile.run', 'echo util.c:2: x; echo "app/[id].ts:1: x"');
        await expect(outcome).toHaveText(/2 places$/);
        await ide.press('F4');
        await expect(page.locator('.quick-input-list .monaco-list-row')).toHaveText([
            /^lib\/a\/util\.c\s*int in_a;$/,
            /^lib\/b\/util\.c\s*int in_b;$/
        ]);
        await expect(page.locator('.quick-input-title')).toContainText('Which file does util.c:2 mean?');
        await pick(ide, 'lib/b/util.c');
        await expect(ide.editor).toContainText('in_b');
        await ide.press('F4');
        await expectPlace('[id].ts', 'Ln 1, Col 1');
        await expect(doubts).toHaveText('lib/app/[id].ts is a guess: the output does not say where app/[id].ts is.');
        await ide.press('Shift+F4');
        await expect(ide.editor).toContainText('in_b');
        await ide.openFile('README.md');
        await ide.showSource();
    });

    await test.step('the output is followed, and a reload keeps it and the dragged height', async () => {
        await ide.configure({ 'ecb.compile.saveFirst': 'never' });
        await page.keyboard.type('unsaved');
        const waitFor = name => `until [ -e ${scratch}/${name} ]; do sleep 0.1; done`;
        await ide.execute(
            'ecb.compile.run',
            `seq 100; ${waitFor('more')}; seq 101 200; echo a.c:1: x; ${waitFor('most')}; seq 201 300; ${waitFor('never')}`
        );
        await expect(line('100')).toBeInViewport();
        await ide.keys('o');
        await expect.poll(() => ide.savedSettings()['ecb.editArea.scrollCompileWindow']).toBe(true);
        await ide.keys('PageUp');
        await expect(line('90')).toBeInViewport();
        await expect(line('100')).not.toBeInViewport();
        tree.write('../more', '');
        await expect(outcome).toHaveText('running, 1 error');
        await expect(line('90')).toBeInViewport();
        await ide.keys('g c');
        await ide.expectFocusIn(ide.compileWindow);
        await ide.press('Control+End');
        await expect(line('200')).toBeInViewport();
        tree.write('../most', '');
        await expect(line('300')).toBeInViewport();

        await ide.keys('/');
        await expectHeight(500);
        await ide.reload();
        await expectHeight(250);
        await expect(line('300')).toBeInViewport();
        await ide.keys('c k');
        await expect(outcome).toHaveText(/^stopped after/);
    });

    await test.step('the window grows with the focus and with output', async () => {
        await ide.keys('g l');
        await ide.expectEditorFocused();
        await ide.configure({ 'ecb.compile.enlarge': 'onFocus' });
        await ide.keys('g c');
        await expectHeight(500);
        await ide.keys('g l');
        await expectHeight(250);

        await ide.configure({ 'ecb.compile.enlarge': 'onOutput' });
        await ide.execute('ecb.compile.run', 'seq 15');
        await expect(ide.compileWindow.getByText('15', { exact: true })).toBeInViewport();
        await expect(ide.compileWindow.getByText('1', { exact: true })).toBeInViewport();
        expect((await ide.compileWindow.boundingBox()).height).toBeLessThan(450);
        await ide.editor.click();
        await expectHeight(250);
        await ide.keys('e');
        await ide.runInTerminal('lines=100; seq $lines; echo $lines', tree.path('../ran'), '100\n');
        await expectHeight(500);
        await ide.keys('l r');
        await expectHeight(200);
        await page.keyboard.type('exit\n');
        await expect(ide.compileWindow).not.toContainText('ECB Shell');
    });

    await test.step('views and files are routed to the window', async () => {
        const editWindows = await ide.editWindows();
        await ide.configure({
            'ecb.compile.files': ['*.LOG'],
            'ecb.compile.languages': ['markdown'],
            'ecb.compile.views': ['outline']
        });
        for (const name of ['build.log', 'NOTES.md', 'build.log']) {
            await ide.choose('Directories', 'shop');
            await ide.choose('Sources', name);
            await expect(currentTab(ide)).toHaveText(name);
        }
        await ide.expectEditWindows(...editWindows);
        await ide.execute('outlineView:toggle');
        await expect(currentTab(ide)).toHaveText('Outline');

        await ide.keys('\\');
        await expect(ide.compileWindow).toBeHidden();
        await ide.configure({ 'ecb.compile.show': 'always' });
        await ide.withShell(shell => shell.closeTabs('bottom'));
        await expect(currentTab(ide)).toHaveCount(0);
        await expectHeight(200);
    });
});

test('the ECB shell starts by itself, and follows the current file', async ({ launch, tree, scratch }) => {
    const hostile = "it's $(touch owned)";
    tree.write(`${hostile}/odd.c`, '');
    tree.write('../home/.profile', `PROMPT_COMMAND='echo "$PWD" > ~/directory'`);
    const settings = {
        'ecb.shell.autoStart': true,
        'ecb.shell.enlarge': true,
        'ecb.compile.enlargedHeight': 500,
        '[python]': { 'ecb.shell.followFile': false }
    };
    const ide = await launch(undefined, { env: { SHELL: '/bin/bash', HOME: `${scratch}/home` }, settings });
    const reported = `${scratch}/home/directory`;
    const expectDirectory = relative =>
        expect.poll(() => existsSync(reported) && readFileSync(reported, 'utf8')).toBe(`${tree.path(relative)}\n`);

    await expect(currentTab(ide)).toHaveText('ECB Shell');
    await expectDirectory('');
    await ide.openFile(`${hostile}/odd.c`);
    await expectDirectory(hostile);
    await ide.reload();
    await ide.openFile('src/core/queue.c');
    await expectDirectory('src/core');

    await ide.openFile('src/web/cart.py');
    await ide.keys('e');
    await ide.expectSize(ide.compileWindow, 'height', 500);
    await ide.runInTerminal('pwd', `${scratch}/stayed`, `${tree.path('src/core')}\n`);
    await ide.execute('ecb.shell.synchronize');
    await expectDirectory('src/web');

    await ide.configure({ 'ecb.shell.followDelay': 1000 });
    const before = Date.now();
    await ide.openPath(tree.path('README.md'));
    await expectDirectory('');
    expect(statSync(reported).mtimeMs - before).toBeGreaterThan(950);
    expect(existsSync(tree.path('owned'))).toBe(false);
});

import { chmodSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '../support/fixtures';
import { chooseFromMenu, confirm, expectOutline, fromMenu, pick } from '../support/outline';

test('source paths come and go, and their files are hidden, dimmed, filtered and checked', async ({
    launch,
    tree,
    scratch,
    page
}) => {
    const outside = name => path.join(scratch, name);
    ['../lib/net/socket.c', '../spare/far.c', '../kept/near.c', '../more/x.c'].forEach(name => tree.write(name, 'int x;'));
    for (const name of ['a10.c', 'a2.h', 'B.c', 'a.o', 'gen.c', '.cache/old', 'build/out.c', 'dots/.only']) {
        tree.write(`docs/${name}`, '');
    }
    tree.write('docs/.gitignore', 'gen.c\r\nbuild/\r\n');
    chmodSync(tree.path('docs/B.c'), 0o444);
    const colours = { 'ecb.tree.readOnlyForeground': '#000001', 'ecb.tree.dimmedForeground': '#000002' };
    const ide = await launch(undefined, {
        settings: {
            'ecb.directories.sourcePaths': [{ path: outside('lib'), alias: 'Library' }, 'src', 'ftp://host'],
            'workbench.colorCustomizations': colours
        }
    });
    const expectTree = outline => expectOutline(ide, outline, 'Directories');
    const open = file => ide.openPath(file);
    const expectFiles = names => expectOutline(ide, names, 'Sources');
    const filterBadge = text => ide.window('Sources').getByRole('button', { name: `Filtered by ${text}.` });
    const added = ['Net', 'kept', 'spare'];
    const saved = () => ide.savedSettings()['ecb.directories.sourcePaths'];
    await ide.expectNotification('A source path in the settings is left out. ftp:// is not supported.');
    await expectTree('shop .docs .src Library src');

    await test.step('the tree expands under the best path, or not at all', async () => {
        await open(tree.path('src/core/queue.c'));
        await expectTree('shop .docs .src Library src .core .web');
        await ide.configure({ 'ecb.directories.expandToFile': 'off' });
        await open(outside('lib/net/socket.c'));
        await ide.expectSelected('Directories', 'Library');
        await expect(ide.window('Sources')).toContainText('Library/net');
        await ide.configure({ 'ecb.directories.sourcePaths': [], 'ecb.directories.expandToFile': undefined });
        await ide.row('Directories', 'shop').locator('.theia-ExpansionToggle').click();
        await expectTree('shop');
    });

    await test.step('F4 adds one, and completes its path', async () => {
        await ide.keys('g d');
        await ide.expectFocusIn(ide.window('Directories'));
        await ide.press('F4');
        await ide.answer(outside('nowhere'));
        await ide.expectNotification(`Cannot read ${outside('nowhere')}: it does not exist.`);
        await fromMenu(ide, 'Directories', 'shop', 'Add Source Path...');
        await ide.quickInput.fill(outside('l'));
        await pick(ide, 'lib/');
        await expect(ide.quickInput).toHaveValue(outside('lib/'));
        await ide.press('Enter');
        await expect(ide.quickInput).toHaveValue('lib');
        await ide.answer('Lib');
        await ide.choose('Directories', 'Lib');
        await fromMenu(ide, 'Directories', 'net', 'Make This a Source Path...');
        await ide.answer('Net');
        await expectTree('shop Lib .net Net');
        await fromMenu(ide, 'Directories', 'Lib', 'Remove Source Path');
        await expectTree('shop Net');
        await expect.poll(saved).toEqual([{ path: outside('lib/net'), alias: 'Net' }]);
    });

    await test.step('a file outside brings its directory, for now or for good', async () => {
        await open(outside('spare/far.c'));
        await ide.expectSelected('Directories', 'spare');
        await ide.expectSelected('Sources', 'far.c');
        await ide.configure({ 'ecb.directories.saveOutsidePaths': true });
        await open(outside('kept/near.c'));
        await expect.poll(() => saved()?.slice(1)).toEqual([outside('kept')]);
    });

    await test.step('ignored and read-only files have their colours', async () => {
        await ide.choose('Directories', 'shop', 'docs');
        await ide.expectRows('Sources', ['a2.h', 'a10.c', 'B.c, read-only', 'gen.c, ignored', 'notes.unknown']);
        await ide.expectRows('Directories', ['shop', 'docs', 'build, ignored', 'dots', 'src', ...added]);
        await expect(ide.row('Sources', 'B.c').locator('.ecb-row-name')).toHaveCSS('color', 'rgb(0, 0, 1)');
        await expect(ide.row('Sources', 'gen.c').locator('.ecb-row-name')).toHaveCSS('color', 'rgb(0, 0, 2)');
        // The theme has been defined anew, which must leave its other colours readable.
        await ide.keys('g d');
        await expect(ide.row('Directories', 'docs')).toHaveCSS('background-color', 'rgb(0, 96, 192)');
    });

    await test.step('the background checks', async () => {
        await expect(ide.row('Directories', 'dots')).not.toHaveAttribute('aria-expanded');
        await ide.configure({ 'ecb.directories.checkEmpty': 'off' });
        await expect(ide.row('Directories', 'dots')).toHaveAttribute('aria-expanded', 'false');
        chmodSync(tree.path('docs/a2.h'), 0o444);
        await expect(ide.row('Sources', 'a2.h')).toHaveAccessibleName('a2.h, read-only');
        await ide.configure({ 'ecb.files.neverCheck': ['shop'] });
        await expect(ide.row('Sources', 'B.c')).toHaveAccessibleName('B.c');
        await ide.configure({ 'ecb.files.neverCheck': undefined });
        await expect(ide.row('Sources', 'B.c')).toHaveAccessibleName('B.c, read-only');
    });

    await test.step('the settings', async () => {
        await ide.configure({ 'ecb.files.ignored': 'hide' });
        await expectFiles('a2.h a10.c B.c notes.unknown');
        await ide.configure({ 'ecb.sources.showExtensions': false, 'ecb.directories.exclude': ['src'] });
        await expectFiles('a2 a10 B notes');
        await expectTree(`shop .docs ..dots ...cache ${added.join(' ')}`);
        tree.write('docs/.cvsignore', '*.unknown');
        await expectFiles('a2 a10 B');
        await ide.configure({ 'ecb.sources.showExtensions': true });
        await ide.choose('Directories', 'dots');
        await ide.expectMessage('Sources', /All in dots is hidden/);
        await ide.window('Sources').getByRole('status').click({ button: 'right' });
        await chooseFromMenu(ide, 'Show Hidden Files');
        await expectFiles('.only');
        await page.getByRole('button', { name: /Hidden files are shown/ }).click();
        await expectFiles('');
    });

    await test.step('a filter belongs to its directory, and outlasts a reload, as a temporary source path does', async () => {
        await ide.choose('Directories', 'docs');
        await ide.keys('f s');
        await pick(ide, '*.c');
        await expectFiles('a10.c B.c');
        await ide.choose('Directories', 'shop');
        await expectFiles('README.md');
        await ide.choose('Directories', 'docs');
        await expect(filterBadge('*.c')).toBeVisible();
        await fromMenu(ide, 'Sources', 'B.c', 'Filter Files...');
        await pick(ide, 'Regexp...');
        await ide.answer('^a\\d');
        await ide.reload();
        await expectFiles('a2.h a10.c');

        await ide.execute('ecb.layout.change', 'left13');
        const rows = ['shop', 'docs, /^a\\d/', 'dots', '.cache', 'a2.h, read-only', 'a10.c', 'README.md'];
        await ide.expectRows('Directories', [...rows, ...added]);
        await ide.execute('ecb.layout.change', 'left8');
        await ide.execute('ecb.sources.filter', { by: 'extension', value: 'py' });
        await fromMenu(ide, 'Directories', 'docs', 'Rename...');
        await confirm(ide, 'manual');
        await ide.expectMessage('Sources', 'No file in manual passes the filter *.py.');
        await filterBadge('*.py').click();
        await expectFiles('a2.h a10.c B.c');
    });

    await test.step('a hidden directory is shown while it leads to the current file', async () => {
        await ide.openPath(tree.path('src/core/queue.c'));
        await ide.expectSelected('Directories', 'core');
        await expect(ide.row('Directories', 'src')).toHaveAccessibleName('src, hidden');
    });

    await test.step('a file outside can bring the root of its file system', async () => {
        await ide.configure({ 'ecb.directories.outsideFiles': 'root' });
        await open(outside('more/x.c'));
        await expect.poll(() => saved()?.slice(1)).toEqual([outside('kept'), '/']);
        await ide.expectSelected('Directories', 'more');
    });

    await test.step('F2 opens the settings', async () => {
        await ide.keys('g d');
        await ide.expectFocusIn(ide.window('Directories'));
        await ide.press('F2');
        await expect(page.locator('#preference-search-input, .settings-search-input')).toHaveValue('ecb.directories');
    });
});

test('the menus change files, run tools, and take entries from the settings', async ({
    launch,
    tree,
    scratch,
    page,
    context
}) => {
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    tree.write('src/top.c', 'int queue_size;');
    tree.write('docs/*.md', '');
    tree.write('docs/$(touch ran); a', 'one\ntwo\n');
    tree.write('.vscode/settings.json', '{ "ecb.files.menuEntries": [{ "label": "Untrusted", "program": "true" }] }');
    mkdirSync(tree.path('../trash'));
    const entries = [
        { label: 'Count Lines', program: 'wc', args: ['-l', '${path}'], on: 'file' },
        { label: 'Flag', command: 'ecb.marks.toggle', windows: ['directories'] }
    ];
    const ide = await launch(undefined, {
        settings: { 'ecb.files.menuEntries': entries },
        env: { XDG_DATA_HOME: path.join(scratch, 'trash') }
    });
    const exists = (...names) => names.map(name => existsSync(tree.path(name)));

    await test.step("the user's entries", async () => {
        await fromMenu(ide, 'Directories', 'docs', 'Flag');
        await expect(ide.statusBar).toContainText('1 marked');
        await ide.row('Sources', '$(touch ran); a').click({ button: 'right' });
        await expect(page.locator('.lm-Menu')).toContainText('Count Lines');
        await expect(page.locator('.lm-Menu')).not.toContainText(/Flag|Untrusted/);
        await chooseFromMenu(ide, 'Count Lines');
        await expect(ide.compileWindow.locator('.view-lines')).toContainText(`2 ${tree.path('docs/$(touch ran); a')}`);
        expect(exists('docs/ran')).toEqual([false]);
    });

    await test.step('new, rename and delete', async () => {
        await fromMenu(ide, 'Directories', 'docs', 'New File...');
        await ide.dialog.getByRole('textbox').fill('notes.unknown');
        await expect(ide.dialog).toContainText('notes.unknown exists already.');
        await confirm(ide, 'plan.md');
        await ide.expectSelected('Sources', 'plan.md');
        await fromMenu(ide, 'Sources', '*.md', 'Delete...');
        await expect(ide.dialog).toContainText('Move *.md to the trash?');
        await confirm(ide);
        await expectOutline(ide, '$ notes.unknown plan.md', 'Sources');
        expect(readdirSync(path.join(scratch, 'trash/Trash/files'))).toHaveLength(1);

        tree.write('docs/PLAN.md', '');
        await fromMenu(ide, 'Sources', 'PLAN.md', 'Rename...');
        await confirm(ide, 'a.md');
        await ide.expectSelected('Sources', 'a.md');
        await ide.expectFocusIn(ide.window('Sources'));
        await fromMenu(ide, 'Sources', 'a.md', 'Delete...');
        await confirm(ide);
        await ide.expectSelected('Sources', 'notes.unknown');
        await ide.expectFocusIn(ide.window('Sources'));

        await ide.tab('plan.md').click();
        await page.keyboard.type('unsaved');
        await fromMenu(ide, 'Sources', 'plan.md', 'Rename...');
        await confirm(ide, 'later.md');
        await ide.expectRows('History', ['docs', 'later.md, unsaved']);
        await ide.configure({ 'files.enableTrash': false });
        chmodSync(tree.path('docs'), 0o555);
        await fromMenu(ide, 'History', 'later.md', 'Delete...');
        await expect(ide.dialog).toContainText('Delete later.md for good? The unsaved changes will be lost.');
        await confirm(ide);
        await ide.expectNotification('Cannot delete later.md: permission denied.');
        await expect(ide.editor).toContainText('unsaved');
        chmodSync(tree.path('docs'), 0o755);

        await fromMenu(ide, 'Directories', 'docs', 'New Folder...');
        await confirm(ide, 'a/b');
        await ide.expectSelected('Directories', 'b');
        await fromMenu(ide, 'Directories', 'docs', 'Delete...');
        await confirm(ide);
        await expect(ide.tab('later.md')).toBeHidden();
        expect(exists('docs')).toEqual([false]);
        await fromMenu(ide, 'Directories', 'shop', 'Delete...');
        await ide.expectNotification('is a source path, so it cannot be deleted from here');
    });

    await test.step('path and terminal', async () => {
        await fromMenu(ide, 'Directories', 'src', 'Copy Path');
        await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(tree.path('src'));
        await fromMenu(ide, 'Sources', 'top.c', 'Open Terminal Here');
        await ide.runInTerminal('echo "$PWD"', path.join(scratch, 'where'), `${tree.path('src')}\n`);
    });
});

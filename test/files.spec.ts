import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { expect, test } from './support/fixtures';

test('changes made outside show up by themselves', async ({ launch, tree }) => {
    const ide = await launch();
    await ide.openFile('src/core/queue.h');

    tree.write('src/core/stack.c', '');
    await ide.expectRows('Sources', ['queue.c', 'queue.h', 'stack.c']);
    renameSync(tree.path('src/core/stack.c'), tree.path('src/core/heap.c'));
    await ide.expectRows('Sources', ['heap.c', 'queue.c', 'queue.h']);
    await ide.expectSelected('Sources', 'queue.h');

    tree.write('src/core/queue.h', 'int rewritten;\n');
    await ide.expectRows('Methods', ['Variables', 'rewritten: int, variable']);

    mkdirSync(tree.path('src/api'));
    renameSync(tree.path('docs'), tree.path('manual'));
    await ide.expectRows('Directories', ['shop', 'manual', 'src', 'api', 'core', 'web']);

    rmSync(tree.path('src/core'), { recursive: true });
    await ide.expectRows('Directories', ['shop', 'manual', 'src', 'api', 'web']);
    await ide.expectSelected('Directories', 'src');
    await ide.expectRows('History', []);
});

test('files are created, renamed and deleted from the menus of the rows', async ({ launch, tree, page }) => {
    tree.write('../config/settings.json', '{ "files.enableTrash": false }');
    const ide = await launch();
    const fromMenu = async (window, row, item, answer) => {
        if (row) {
            await ide.row(window, row).click({ button: 'right' });
        } else {
            await ide.window(window).getByRole('tree').press('ContextMenu');
        }
        await page.getByRole('menuitem', { name: item }).click();
        if (answer) {
            await ide.dialog.getByRole('textbox').fill(answer);
        }
        await ide.dialog.getByRole('button', { name: 'OK' }).click();
    };

    await fromMenu('Directories', 'docs', 'New File', 'plan.md');
    await ide.expectRows('Sources', ['notes.unknown', 'plan.md']);
    await fromMenu('Sources', 'notes.unknown', 'Rename', 'old.txt');
    await ide.expectRows('Sources', ['old.txt', 'plan.md']);
    await ide.window('Sources').getByRole('tree').press('Home');
    await fromMenu('Sources', undefined, 'Delete');
    await ide.expectRows('Sources', ['plan.md']);
    expect(['plan.md', 'old.txt'].map(name => existsSync(tree.path(`docs/${name}`)))).toEqual([true, false]);
});

test('what cannot be shown gets a plain message', async ({ launch, tree, page }) => {
    mkdirSync(tree.path('empty'));
    mkdirSync(tree.path('locked'), 0);
    tree.write('.git/HEAD', '');
    tree.write('blank.c', '/* Nothing yet. */\n');
    tree.write('program.c', Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1, 0, 0]));
    for (const name of ['secret.c', 'hidden.c']) {
        tree.write(name, 'int secret;');
        chmodSync(tree.path(name), 0);
    }
    symlinkSync('nowhere', tree.path('dangling.c'));
    spawnSync('mkfifo', [tree.path('pipe.c')]);
    const ide = await launch();

    await ide.choose('Directories', 'empty');
    await ide.expectMessage('Sources', 'empty is empty.');
    await ide.choose('Directories', 'locked');
    await ide.expectMessage('Sources', 'Cannot read locked: permission denied.');
    await ide.expectRows('Directories', ['shop', 'docs', 'empty', 'locked, unreadable', 'src']);
    await ide.choose('Directories', 'src');
    await ide.expectMessage('Sources', /src has no files of its own/);

    await ide.openFile('docs/notes.unknown');
    await ide.expectMessage('Methods', /^No outline for notes.unknown \(Plain Text\)\. To get one, install a plugin/);
    await ide.openFile('blank.c');
    await ide.expectMessage('Methods', 'No definitions were found in blank.c.');
    await ide.openFile('program.c');
    await ide.expectMessage('Methods', 'program.c is a binary file, so it has no outline.');
    await expect(page.getByText('program.c is a binary file, so it is not shown.')).toBeVisible();
    await expect(ide.statusBar).not.toContainText('Ln ');
    await expect(ide.dialog).toHaveCount(0);

    for (const [name, cause] of [
        ['secret.c', 'permission denied'],
        ['dangling.c', 'it is a link that leads to no file'],
        ['pipe.c', 'it is not a regular file']
    ]) {
        await ide.choose('Sources', name);
        await expect(page.getByText(`Cannot open ${name}: ${cause}.`).first()).toBeVisible();
    }

    await ide.quickPick('Control+p', 'hidden', 'hidden.c');
    await expect(page.getByText('Cannot open hidden.c: permission denied.').first()).toBeVisible();

    await page.getByRole('button', { name: 'Open as Text' }).click();
    await ide.dialog.getByRole('button', { name: 'Yes' }).click();
    await expect(ide.editor).toContainText('ELF');
});

test('names with spaces, markup and URL syntax stay names', async ({ launch, tree }) => {
    const folder = 'a #1 100% ü?';
    const file = '<img src=x onerror=alert(1)> #2 %41.c';
    tree.write(`${folder}/${file}`, 'int found;');
    const ide = await launch(tree.path(folder));
    await ide.expectRows('Directories', [folder]);
    await ide.choose('Sources', file);
    await ide.expectRows('Methods', ['Variables', 'found: int, variable']);
    await expect(ide.window('Methods')).toContainText(file);
    await ide.reload();
    await ide.expectSelected('Sources', file);
});

test('a file outside the folder brings its directory along', async ({ launch, tree }) => {
    const ide = await launch(tree.path('docs'));
    await ide.runCommand('File: Open...');
    await ide.dialog.locator('.theia-LocationInputToggle').click();
    await ide.dialog.locator('.theia-LocationTextInput').fill(tree.path('src/web'));
    await ide.press('Enter');
    await ide.dialog.getByText('cart.py').dblclick();
    await ide.expectRows('Directories', ['docs', 'web']);
    await ide.expectSelected('Directories', 'web');
    await ide.expectSelected('Sources', 'cart.py');
});

import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { test as base, expect } from '../support/fixtures';
import { confirm, fromMenu } from '../support/outline';

const FOLDER = 'a #1 100% ü?';
const FILE = '<img src=x onerror=alert(1)> #2 %41.c';

const test = base.extend({
    /** The usual tree, in a folder whose name has spaces and the syntax of a URL. */
    tree: ({ tree }, use) => {
        renameSync(tree.path(), tree.path(`../${FOLDER}`));
        return use({
            path: (relative = '') => tree.path(`../${FOLDER}/${relative}`),
            write: (relative, content) => tree.write(`../${FOLDER}/${relative}`, content)
        });
    }
});

function writeOddFiles(tree) {
    mkdirSync(tree.path('odd/empty'), { recursive: true });
    mkdirSync(tree.path('odd/locked'), 0);
    tree.write('.git/HEAD', '');
    tree.write('odd/program.c', Buffer.from([0x7f, 0x45, 0x4c, 0x46, 2, 1, 0, 0]));
    for (const name of ['secret.c', 'hidden.c']) {
        tree.write(`odd/${name}`, 'int secret;');
        chmodSync(tree.path(`odd/${name}`), 0);
    }
    symlinkSync('nowhere', tree.path('odd/dangling.c'));
    symlinkSync('self.c', tree.path('odd/self.c'));
    symlinkSync('.', tree.path('odd/round'));
    spawnSync('mkfifo', [tree.path('odd/pipe.c')]);
    tree.write(FILE, 'int found;');
    tree.write('two\nlines.c', 'int second;');
    tree.write('back\\slash.c', '');
    writeFileSync(Buffer.concat([Buffer.from(tree.path('caf')), Buffer.from([0xe9])]), '');
}

test('the file windows follow the disk, and cope with odd files and names', async ({ launch, tree, page }) => {
    writeOddFiles(tree);
    const ide = await launch(undefined, { settings: { 'files.enableTrash': false } });
    await ide.expectRows('Directories', [FOLDER, 'docs', 'odd', 'src']);

    await test.step('changes made outside show up by themselves', async () => {
        await ide.openPath(tree.path('src/core/queue.h'));
        await ide.expectRows('Sources', ['queue.c', 'queue.h']);

        tree.write('src/core/stack.c', '');
        await ide.expectRows('Sources', ['queue.c', 'queue.h', 'stack.c']);
        renameSync(tree.path('src/core/stack.c'), tree.path('src/core/heap.c'));
        await ide.expectRows('Sources', ['heap.c', 'queue.c', 'queue.h']);
        await ide.expectSelected('Sources', 'queue.h');

        tree.write('src/core/queue.h', 'int rewritten;\n');
        await ide.expectRows('Methods', ['Variables', 'rewritten: int, variable']);
    });

    await test.step('a large directory waits to be asked', async () => {
        const stale = page.getByRole('button', { name: /This large directory has changed/ });
        await ide.configure({ 'ecb.directories.cacheFrom': 3 });
        tree.write('src/core/a.c', '');
        await expect(stale).toBeVisible();
        await ide.choose('Directories', 'web', 'core');
        await ide.expectRows('Sources', ['heap.c', 'queue.c', 'queue.h']);
        await ide.row('Directories', 'core').click({ modifiers: ['Shift'] });
        await ide.expectRows('Sources', ['a.c', 'heap.c', 'queue.c', 'queue.h']);
        await expect(stale).toBeHidden();

        rmSync(tree.path('src/core/a.c'));
        await stale.click();
        await ide.expectRows('Sources', ['heap.c', 'queue.c', 'queue.h']);
        tree.write('src/core/opened.c', '');
        await expect(stale).toBeVisible();
        await ide.openPath(tree.path('src/core/opened.c'));
        await ide.expectSelected('Sources', 'opened.c');
        await fromMenu(ide, 'Sources', 'opened.c', 'Delete...');
        await confirm(ide);
        await ide.configure({ 'ecb.directories.neverCache': ['core', FOLDER, 'src'] });
        rmSync(tree.path('src/core/heap.c'));
        await ide.expectRows('Sources', ['queue.c', 'queue.h']);
    });

    await test.step('directories come and go', async () => {
        mkdirSync(tree.path('src/api'));
        renameSync(tree.path('docs'), tree.path('manual'));
        await ide.expectRows('Directories', [FOLDER, 'manual', 'odd', 'src', 'api', 'core', 'web']);
        await expect(ide.row('Directories', 'api')).not.toHaveAttribute('aria-expanded');
        mkdirSync(tree.path('src/api/v2'));
        await expect(ide.row('Directories', 'api')).toHaveAttribute('aria-expanded', 'false');

        rmSync(tree.path('src/core'), { recursive: true });
        await ide.expectRows('Directories', [FOLDER, 'manual', 'odd', 'src', 'api', 'web']);
        await ide.expectSelected('Directories', 'src');
        await ide.expectRows('History', ['src/core', 'queue.h']);
        await ide.execute('core.close.all.main.tabs');
        await ide.expectRows('History', []);
    });

    await test.step('what cannot be shown gets a plain message', async () => {
        await ide.choose('Directories', 'odd');
        const odd = ['odd', 'empty', 'locked, unreadable', 'round, → ., link loop'];
        await ide.expectRows('Directories', [FOLDER, 'manual', ...odd, 'src', 'api', 'web']);
        await expect(ide.row('Directories', 'round')).not.toHaveAttribute('aria-expanded');
        await ide.choose('Directories', 'locked');
        await ide.expectMessage('Sources', 'Cannot read locked: permission denied.');

        await ide.openPath(tree.path('manual/notes.unknown'));
        await ide.expectMessage('Methods', /^No outline for notes.unknown \(Plain Text\)\. To get one, install a plugin/);
        await ide.choose('Directories', 'odd');
        await ide.choose('Sources', 'program.c');
        await ide.expectMessage('Methods', 'program.c is a binary file, so it has no outline.');
        await expect(page.getByText('program.c is a binary file, so it is not shown.')).toBeVisible();
        await expect(ide.statusBar).not.toContainText('Ln ');
        await expect(ide.dialog).toHaveCount(0);

        await expect(ide.row('Sources', 'dangling.c')).toHaveAccessibleName('dangling.c, → nowhere, broken link');
        for (const [name, cause] of [
            ['secret.c', 'permission denied'],
            ['dangling.c', 'it is a link that leads to no file'],
            ['self.c', 'it is a link that leads to no file'],
            ['pipe.c', 'it is not a regular file']
        ]) {
            await ide.choose('Sources', name);
            await expect(page.getByText(`Cannot open ${name}: ${cause}.`).first()).toBeVisible();
        }
        await fromMenu(ide, 'Sources', 'self.c', 'Delete...');
        await confirm(ide);
        await expect(ide.row('Sources', 'self.c')).toBeHidden();

        await ide.quickPick('Control+p', 'hidden', 'hidden.c');
        await expect(page.getByText('Cannot open hidden.c: permission denied.').first()).toBeVisible();

        await page.getByRole('button', { name: 'Open as Text' }).click();
        await ide.dialog.getByRole('button', { name: 'Yes' }).click();
        await expect(ide.editor).toContainText('ELF');
    });

    await test.step('names with spaces, line breaks, markup and URL syntax stay names', async () => {
        await ide.choose('Directories', FOLDER);
        await ide.window('Sources').getByText('two␊lines.c').click();
        await ide.expectRows('Methods', ['Variables', 'second: int, variable']);
        await ide.choose('Sources', 'back\\slash.c', 'caf\ufffd');
        await ide.expectNotification('ECB cannot reach back\\slash.c: its name has a backslash.');
        await ide.expectNotification('its name is not in UTF-8');

        await ide.choose('Sources', FILE);
        await ide.expectRows('Methods', ['Variables', 'found: int, variable']);
        await expect(ide.window('Methods')).toContainText(FILE);
        await ide.reload();
        await ide.expectSelected('Sources', FILE);
    });
});

import iconv from 'iconv-lite';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { childrenOf, ecbCommand, runEcb } from '../support/command';
import { expect, test } from '../support/fixtures';
import { pick, withEditor } from '../support/outline';
import { expectAt, goTo, indexed, picks, writeGeometry } from './geometry';

test.use({ indexes: true });

test('references and apropos fill the results list', async ({ launch, tree }) => {
    writeGeometry(tree);
    tree.write('wrong.c', iconv.encode('/* -*- coding: latin-1 -*- */\n/* 表示 */ int shown;', 'shiftjis'));
    tree.write('long.c', `int ${'a'.repeat(60)}_;`);
    const ide = await launch();
    const results = ide.window('Results');
    const summary = results.getByRole('status').first();
    const current = results.getByRole('treeitem', { name: /, current$/ });
    await indexed(ide);

    await test.step('by file, without comments, with their functions, and coloured', async () => {
        await goTo(ide, tree, 'main.cpp', 'walk');
        await ide.press('Shift+F12');
        await expect(summary).toHaveText('References to walk: 5 certain and 1 possible in 4 files.');
        await ide.expectRows('Results', [
            'main.cpp, shop',
            'return walk(count) + twin() + nowhere();, line 5, call, in main',
            'shape.cpp, geo',
            'return walk(scale) * id;, line 3, call, in Shape.area',
            'int descend(int depth) { return walk(depth - 1); }, line 5, call, in descend',
            'int walk(int depth) {, line 6, declaration',
            'shape.hpp, geo',
            'int walk(int depth);, line 8, declaration',
            'Possible, the name fits, but it may mean something else there',
            'twin.c, two',
            'int twin(void) { return walk(2); }, line 1, call, in twin, possible'
        ]);
        await expect(results.getByRole('treeitem').last().locator('[class^=mtk]:not(.mtk1)').first()).toBeVisible();
    });

    await test.step('next and previous work from the editor, and stay right after edits', async () => {
        await ide.press('F4', 'F4');
        await expectAt(ide, 'shape.cpp:3:12');
        await withEditor(ide, editor => editor.executeEdits('test', [{ range: editor.getSelection(), text: '1 +\n\n' }]));
        await expect(current).toHaveAccessibleName(/line 5, call, in Shape.area/);
        await ide.keys('j n');
        await expectAt(ide, 'shape.cpp:7:33');
        await ide.press('Shift+F4');
        await expectAt(ide, 'shape.cpp:5:1');
        tree.write('two/twin.c', `\n\n${readFileSync(tree.path('two/twin.c'))}`);
        await results.getByRole('treeitem').last().click();
        await expectAt(ide, 'twin.c:3:25');
        await ide.press('F4');
        await ide.expectNotification('There is no further result.');
        expect(await ide.editWindows()).toHaveLength(1);
    });

    await test.step('apropos, and recalling', async () => {
        await ide.keys('j a');
        await ide.answer('^(dr|ra)');
        await expect(summary).toHaveText('Tags that match /^(dr|ra)/: 3 results in 2 files.');
        await ide.keys('j l');
        await pick(ide, 'References to walk');
        await ide.keys('j p');
        await expectAt(ide, 'shape.hpp:8:5');
    });

    await test.step('navigation reads a file in the encoding that the user has chosen for it', async () => {
        await goTo(ide, tree, 'wrong.c', 'shown;');
        void ide.execute('textEditor.change.encoding');
        await pick(ide, 'Reopen with Encoding');
        await ide.answer('Shift JIS');
        await expect(ide.editor).toContainText('表示');
        await ide.execute('ecb.find.tag', 'shown');
        await expectAt(ide, 'wrong.c:2:14');
    });

    await test.step('a lookup that takes long shows in the status bar, and one that fails says why', async () => {
        const lookups = childrenOf(ide.server.pid)
            .flatMap(childrenOf)
            .filter(pid => readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes('lookup-process'));
        const signalLookups = signal => lookups.forEach(pid => process.kill(pid, signal));
        await goTo(ide, tree, 'main.cpp', 'walk');
        signalLookups('SIGSTOP');
        try {
            await ide.press('F12');
            await expect(ide.statusBar).toContainText('Looking for the definition…');
        } finally {
            signalLookups('SIGKILL');
        }
        await ide.expectNotification(/^The search for the definition has failed: .* SIGKILL\.$/);
        await expect(ide.statusBar).not.toContainText('Looking for');
        await expect.poll(() => lookups.filter(pid => existsSync(`/proc/${pid}`))).toEqual([]);
    });

    await test.step('a search can be cancelled', async () => {
        await ide.execute('ecb.find.apropos', '^(a+)+$');
        await expect(summary).toContainText('still searching');
        await ide.keys('j k');
        await expect(summary).toContainText('The search was cancelled.');
    });
});

test('the index keeps itself right, beside the command', async ({ launch, tree, scratch }) => {
    writeGeometry(tree);
    const env = { XDG_CACHE_HOME: path.join(scratch, 'cache') };
    const [, , options] = ecbCommand([], env);
    const indexFile = /in (.*)\n/.exec(runEcb(['index', tree.path()], options).stdout)[1];
    // Another writer, which holds on until its input ends.
    const holdLock = `const lock = new (require('@photostructure/sqlite').DatabaseSync)(process.argv[1]);
        lock.exec('BEGIN EXCLUSIVE'); console.log(); process.stdin.on('end', () => lock.close()).resume();`;
    const writer = spawn(process.execPath, ['-e', holdLock, path.join(path.dirname(indexFile), 'writer.lock')]);
    await once(writer.stdout, 'data');
    const ide = await launch(tree.path(), {
        env,
        settings: { 'ecb.layout.name': 'reader', 'ecb.progress.minSeconds': 0.1, 'ecb.progress.minPercent': 0 }
    });
    const expectTag = async (name, isKnown = true) => {
        await ide.keys('j t');
        await expect(ide.quickInput).toBeFocused();
        await expect(async () => {
            await ide.quickInput.fill('walk');
            await ide.quickInput.fill(name);
            await expect(picks(ide).filter({ visible: true })).toHaveText(isKnown ? [new RegExp(`^${name}`)] : [], {
                timeout: 1000
            });
        }).toPass();
        await ide.press('Escape');
    };

    await test.step('it answers while it is incomplete, says so, and can be cancelled', async () => {
        await expect(ide.statusBar).toContainText('Waiting for another process that is indexing…');
        await goTo(ide, tree, 'main.cpp', 'walk');
        await expect(ide.window('Symboldef')).toContainText(/incomplete.*geo\/shape.cpp:6/s);
        await ide.statusBar.getByText('Cancel').click();
        await expect(ide.statusBar).not.toContainText('Waiting');
        writer.stdin.end();
        tree.write('late.c', 'int late_one;');
        await ide.statusBar.getByText('Index incomplete').click();
        await expect(ide.window('Symboldef')).not.toContainText('incomplete');
        await expect(ide.statusBar).not.toContainText('Index incomplete');
        await expectTag('late_one');
    });

    await test.step('it follows new, changed and ignored files', async () => {
        tree.write('late.c', 'int late_two;');
        await expectTag('late_two');
        tree.write('deep/er/new.py', 'def brand_new(): pass');
        await expectTag('brand_new');
        tree.write('.gitignore', 'deep/');
        await expectTag('brand_new', false);
    });

    await test.step('it follows a directory that has moved, and so do the editor and the file windows', async () => {
        tree.write('a/b/moved.c', 'int moved_one;');
        await expectTag('moved_one');
        renameSync(tree.path('a'), tree.path('a2'));
        await ide.openFile('a2/b/moved.c');
        await indexed(ide);
        tree.write('a2/b/moved.c', 'int moved_two;');
        await expect(ide.editor).toContainText('moved_two');
        tree.write('a2/b/added.c', 'int moved_three;');
        await expect(ide.row('Sources', 'added.c')).toBeVisible();
        await expectTag('moved_three');
    });

    await test.step("it names the rule that leaves nothing, and follows Git's index", async () => {
        const git = (...args) => execFileSync('git', args, { cwd: tree.path() });
        const rule = 'rule "*" in .gitignore:1.';
        git('init', '-q');
        tree.write('.gitignore', '*');
        await ide.expectNotification(`no source file is left after the ignore ${rule}`);
        await expect(ide.statusBar).toContainText('Files ignored');
        await ide.execute('ecb.search.findAll', { text: 'moved_', scope: 'workspace' });
        await expect(ide.window('Results')).toContainText(`its files are ignored by the ${rule}`);

        git('add', '-f', 'a2/b/added.c');
        await expectTag('moved_three');
        await expect(ide.statusBar).not.toContainText('Files ignored');
        await expect(ide.row('Sources', 'moved.c')).toHaveAccessibleName(/ignored/);
        await expect(ide.row('Sources', 'added.c')).not.toHaveAccessibleName(/ignored/);
        ['.git', '.gitignore'].forEach(name => rmSync(tree.path(name), { recursive: true }));
    });

    await test.step('it covers other source paths, and visited tags files', async () => {
        tree.write('../lib/a.c', 'int outside_one;');
        await ide.configure({ 'ecb.directories.sourcePaths': [path.join(scratch, 'lib')] });
        await expectTag('outside_one');
        tree.write('../lib/b.c', 'int outside_two;');
        await expectTag('outside_two');

        tree.write('old.f90', 'subroutine solver\nend\ncall solver\n');
        tree.write('TAGS', '\f\nold.f90,30\nsubroutine solver\x7fsolver\x011,0\n');
        await ide.execute('ecb.index.visitTagsFile', 'TAGS');
        await expectTag('solver');
        await goTo(ide, tree, 'old.f90', 'call |solver');
        await ide.press('F12');
        await expectAt(ide, 'old.f90:1:12');
        await ide.execute('ecb.index.forgetTagsFile', 'TAGS');
        await expectTag('solver', false);
    });

    await test.step('it can be rebuilt, and switched off', async () => {
        await ide.execute('ecb.index.rebuild');
        await ide.expectNotification('The index is up to date.');
        await expectTag('descend');
        await ide.configure({ 'ecb.index.enabled': false });
        await expectTag('descend', false);
    });
});

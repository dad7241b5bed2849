import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { scratchHome } from '../../../../test/support/scratch-git';
import { filesNamedByRipgrep, filesWithWord } from './source-walker';
import { searchTree } from './tree-search';
import { TreeWalk } from './tree-walk';

async function namesOf(found, folder) {
    const names = [];
    for await (const file of found) {
        names.push(path.relative(folder, file));
    }
    return names.sort();
}

test('ripgrep searches exactly the files of the tree', async () => {
    const home = scratchHome();
    const tracked = ['kept.o', 'out/kept.c', '-dash/a b.c', 'new\nline.c', 'x.o/a.c'];
    home.commit('r', {
        '.gitignore': '*.o\nout/\n*.{c,h}\nmade*\nfoo{',
        ...Object.fromEntries(tracked.map(name => [name, 'word']))
    });
    const untracked = ['a.c', 'a.o', 'made.c', 'made [1].c', 'made.log', 'out/b.c', 'sub/made'];
    home.write({ '.gitignore': '*', 'r/none.c': '', ...Object.fromEntries(untracked.map(name => [`r/${name}`, 'word'])) });
    const folder = home.at('r');
    expect(await namesOf(filesWithWord(folder, 'word'), folder)).toEqual([...tracked, 'a.c'].sort());
    expect(await namesOf(filesNamedByRipgrep(folder, ['--files', '--max-depth=1']), folder)).toEqual([
        '.gitignore',
        'a.c',
        'kept.o',
        'new\nline.c',
        'none.c'
    ]);
});

test('a tree whose directories fill many command lines is searched whole', async () => {
    const home = scratchHome();
    const names = Array.from({ length: 600 }, (_, index) => `${'d'.repeat(200)}${index}/a.c`);
    home.write(Object.fromEntries(names.map(name => [name, 'word'])));
    expect(await namesOf(filesWithWord(home.at(), 'word'), home.at())).toEqual(names.sort());
});

test('a directory that cannot be named to ripgrep is reported', async () => {
    const home = scratchHome();
    mkdirSync(Buffer.from(home.at('é'), 'latin1'));
    writeFileSync(Buffer.from(home.at('é/a.c'), 'latin1'), 'word');
    const walk = new TreeWalk(home.at());
    expect(await namesOf(searchTree(walk, ['--regexp=word']), home.at())).toEqual([]);
    expect(walk.problems).toEqual([`${home.at('\ufffd')}: its name is not UTF-8`]);
});

test.each([false, true])(
    'a ripgrep that fails or is killed is an error, also with its debugging output: %s',
    async namesBinaries => {
        const home = scratchHome();
        home.write({ 'r/a.c': 'word' });
        // Ripgrep runs this for each file, which is the one moment at which a test can be sure that it is running.
        writeFileSync(home.at('killer'), '#!/bin/sh\nkill -9 $PPID\n', { mode: 0o755 });
        const search = (...flags) => namesOf(searchTree(new TreeWalk(home.at('r')), flags, { namesBinaries }), home.at('r'));
        await expect(search('--regexp=(')).rejects.toThrow('ripgrep failed with status 2: regex parse error');
        await expect(search('--regexp=word', `--pre=${home.at('killer')}`)).rejects.toThrow('ripgrep was ended by SIGKILL');
        vi.stubEnv('TMPDIR', home.at('gone'));
        expect([await search('--regexp=word'), await search('--regexp=other')]).toEqual([['a.c'], []]);
    }
);

test('a search that is cancelled ends without an error', async () => {
    const home = scratchHome();
    home.write({ 'a.c': 'word', 'b.c': 'word' });
    const controller = new AbortController();
    const found = filesWithWord(home.at(), 'word', controller.signal);
    expect((await found.next()).done).toBe(false);
    controller.abort();
    expect((await namesOf(found, home.at())).length).toBeLessThan(2);
});

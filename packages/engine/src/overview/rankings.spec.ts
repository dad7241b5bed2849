import { filesToCount } from '@ecb/index/lib/overview/central-symbols';
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { indexFileOf } from '@ecb/index';
import { expect, test, vi } from 'vitest';
import { engineOn } from '../../../../test/support/engine-tree';
import { settle } from '../../../../test/support/marked-tree';
import { scratchHome } from '../../../../test/support/scratch-git';
import { filesIn, historyOfTree } from './history';

const shown = symbols => symbols.map(({ name, uses, usingFiles }) => `${name} ${uses}/${usingFiles}`);

async function rankingOf(files) {
    const tree = await engineOn(files, {}, { isCommand: true });
    const ask = async () => (await tree.engine.ask('mostUsedIn', [tree.root])).value;
    const { types, functions } = await ask();
    return { ...tree, ask, types: shown(types), functions: shown(functions) };
}

test('only true references count, and not namesakes, comments, prototypes, tests or vendored code', async () => {
    const { types, functions } = await rankingOf({
        'lib.h': 'struct box { int size; };\nint size(struct box *b);\nint rare(void);\n',
        'lib.c': '#include "lib.h"\nint size(struct box *b) { return b->size + b->size; }\nint rare(void) { return 0; }\n',
        'main.c': `#include "lib.h"\n#include "vendor/z.h"\n/* rare rare rare */\nstatic int own(void) { return z() + z() + z() + z(); }
int main(void) { struct box b; return size(&b) + size(&b) + size(&b) + rare() + own() + own(); }\n`,
        'other.c': 'static int own(void) { return 1; }\nint f(void) { int rare = own(); return rare + rare + rare; }\n',
        'tests/t.c': `#include "../lib.h"\nint t(void) { return ${'rare() + '.repeat(9)}0; }\n`,
        'vendor/z.h': 'static int z(void) { return 0; }\n'
    });
    expect(functions).toEqual(['size 3/1', 'own 2/1', 'own 1/1', 'rare 1/1']);
    expect(types).toEqual(['box 3/3']);
});

test('a use under an alias counts, and an import does not', async () => {
    const { functions } = await rankingOf({
        'a.py': 'def load(): pass\ndef idle(): pass\n',
        'b.py': 'from a import load as fetch, idle\nfetch()\nfetch()\n'
    });
    expect(functions).toEqual(['load 2/1']);
});

test('tests within a file do not count, and neither does a derived trait with the name of a type', async () => {
    const { types, functions } = await rankingOf({
        'src/lib.rs': `pub struct Debug;\npub fn one(_: Debug) {}\n#[derive(Clone, Debug)]\npub struct Flag;\npub fn two() { one(Debug) }
#[cfg(test)]\nmod checks { use super::*; fn a() { two(); two(); } }\n#[test]\nfn b() { two(); }\n`
    });
    expect([types, functions]).toEqual([['Debug 2/1'], ['one 1/1']]);
});

test('one long table does not outweigh uses all over the tree', async () => {
    const user = name => `#include "a.h"\nvoid ${name}(void) { ${'spread(); '.repeat(12)}}\n`;
    const { functions } = await rankingOf({
        'a.h': 'static void spread(void) {}\nstatic void entry(void) {}\n',
        'table.c': `#include "a.h"\nvoid fill(void) { ${'entry(); '.repeat(100)}}\n`,
        'b.c': user('b'),
        'c.c': user('c')
    });
    expect(functions).toEqual(['spread 24/2', 'entry 100/1']);
});

test('other names for numbers give way to real types, and a function says that other builds have other definitions', async () => {
    const structs = Array.from({ length: 10 }, (_, at) => `s${at}`);
    const tree = await rankingOf({
        'a.h': `typedef unsigned word;\ntypedef word u32;\nvoid lock(void);\n${structs.map(name => `typedef struct { u32 n; } ${name};\n`).join('')}`,
        'spin.c': '#include "a.h"\nvoid lock(void) {}\n',
        'sleep.c': '#include "a.h"\nvoid lock(void) {}\n',
        'main.c': `#include "a.h"\n${structs.map(name => `${name} the_${name};\n`).join('')}int main(void) { lock(); }\n`
    });
    expect(tree.types).toEqual(structs.map(name => `${name} 1/1`));
    expect((await tree.ask()).functions).toMatchObject([{ name: 'lock', uses: 1, alternatives: 1 }]);
});

test('the kept ranking serves until a file changes, and a damaged one is replaced', async () => {
    const tree = await rankingOf({ 'a.py': 'def f(): pass\nf()\n' });
    const kept = path.join(path.dirname(indexFileOf(tree.root)), 'most-used.json');
    const functions = async () => shown((await tree.ask()).functions);
    writeFileSync(kept, readFileSync(kept, 'utf8').replace('"uses":1', '"uses":77'));
    expect(await functions()).toEqual(['f 77/1']);
    tree.engine.open(tree.at('a.py'), 'def f(): pass\nf(f(f()))\n');
    expect(await functions()).toEqual(['f 3/1']);
    tree.engine.close(tree.at('a.py'));
    appendFileSync(tree.at('a.py'), 'f()\n');
    await settle();
    expect(await functions()).toEqual(['f 2/1']);
    writeFileSync(kept, '{"version":1,"ranking":7}');
    expect(await functions()).toEqual(['f 2/1']);
});

test('a sample keeps near its limit, and is the whole tree if that is small enough', () => {
    fc.assert(
        fc.property(fc.integer({ min: 1, max: 400 }), fc.integer({ min: 1, max: 100 }), (count, lines) => {
            const files = Array.from({ length: count }, (_, at) => ({ path: `${at}.c`, language: 'c', lines, role: 'source' }));
            const sample = filesToCount(files, 1000).length * lines;
            expect(sample).toBeLessThanOrEqual(1000);
            expect(sample).toBeGreaterThanOrEqual(Math.min(count * lines, 1000 - lines));
        })
    );
});

/** Commits all that is in a folder, so many days ago. */
function commitAged(home, directory, days) {
    vi.stubEnv('GIT_COMMITTER_DATE', new Date(Date.now() - days * 24 * 3600 * 1000).toISOString());
    ['add -A', 'commit -qm change'].forEach(command => home.git(directory, command));
}

test('the most changed files are source files, counted over one year and through renames', async () => {
    const home = scratchHome();
    const body = 'int line;\n'.repeat(20);
    const tree = await engineOn(
        { 'old.c': '', 'first.c': body, 'b.c': '', 'tests/t.c': '', 'NEWS.md': '' },
        {},
        { isCommand: true }
    );
    const folder = path.relative(home.at(), tree.root);
    const ask = async () => (await tree.engine.ask('mostChangedIn', [tree.root])).value;
    const change = (days, ...names) => {
        names.forEach(name => appendFileSync(tree.at(name), `// ${days}\n`));
        commitAged(home, folder, days);
    };
    expect((await ask()).absence).toBe('This folder is not under version control.');
    home.git(folder, 'init -q');
    expect((await ask()).absence).toBe('No commit has changed a source file in the last year.');
    [900, 800, 700, 400].forEach(days => change(days, 'old.c'));
    expect(await ask()).toEqual({ files: [], absence: 'No commit has changed a source file in the last year.' });
    [300, 200].forEach(days => change(days, 'first.c', 'tests/t.c', 'NEWS.md'));
    home.git(folder, 'mv first.c moved.c');
    change(100, 'b.c', 'tests/t.c', 'NEWS.md');
    await tree.engine.updateIndex();
    expect((await ask()).files.map(({ name, commits }) => `${name} ${commits}`)).toEqual(['moved.c 3', 'b.c 1']);

    execFileSync('git', ['clone', '-q', '--depth=2', `file://${tree.root}`, home.at('shallow')]);
    const shallow = await historyOfTree(home.at('shallow/tests'));
    expect([...shallow.files].map(([name, { commitsInYear }]) => [name, commitsInYear])).toEqual([['t.c', 1]]);
    expect(shallow.gap).toBe('This is a shallow clone, which lacks the older commits.');
});

test('a file that takes the name of a removed one does not inherit its history, and two files can swap names', () => {
    const commit = (day, ...files) => ({ date: new Date(day).toISOString(), files });
    const edited = name => ({ path: name, change: 'edited' });
    const commits = [
        commit(5, { path: 'a', change: 'added', oldPath: 'b' }, { path: 'b', change: 'added', oldPath: 'a' }),
        commit(4, { path: 'c', change: 'added' }, edited('a')),
        commit(3, { path: 'c', change: 'removed' }, edited('a')),
        commit(2, edited('c'))
    ];
    expect(Object.fromEntries(filesIn(commits, '', 0))).toEqual({
        a: { lastCommit: 5, commitsInYear: 1 },
        b: { lastCommit: 5, commitsInYear: 3 },
        c: { lastCommit: 4, commitsInYear: 1 }
    });
});

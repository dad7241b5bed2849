import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import {
    chmodSync,
    existsSync,
    lstatSync,
    mkdirSync,
    readdirSync,
    renameSync,
    rmSync,
    symlinkSync,
    writeFileSync
} from 'node:fs';
import { expect, test, vi } from 'vitest';
import { scratchHome } from '../../../../test/support/scratch-git';
import { patternTest } from './pattern-list';
import { listFolder } from './source-walker';

const GIT_LIST = 'ls-files -z --cached --others --exclude-standard';

/** The files, and then what the walk has to say about them. */
async function listed(home, folder, top?) {
    const { files, problems, whyEmpty = [] } = await listFolder(home.at(folder), [], top === undefined ? top : home.at(top));
    return [files.join(' '), ...problems.concat(whyEmpty)].join('\n').replaceAll(home.at(), '~');
}

/** Git's own list, without the entries that are no regular files on the disk. */
function listedByGit(home, folder) {
    const names = home.git(folder, GIT_LIST).split('\0');
    return [...new Set(names)]
        .filter(name => lstatSync(home.at(`${folder}/${name}`), { throwIfNoEntry: false })?.isFile())
        .sort();
}

const directory = fc.constantFrom('', '', 'a/', 'a/b/', 'a/b/a/', 'B1/', '[x]/', 'é/');
const name = fc.constantFrom(
    'c',
    'a.c',
    'X.C',
    'b.o',
    '7.h',
    '#d',
    '!e',
    'e f',
    'g ',
    'é.c',
    '*',
    'x{c,h}',
    'a-',
    ']',
    'n\nl',
    '\\'
);
// prettier-ignore
const step = fc.constantFrom(
    'a', 'b', 'c', 'A', 'b1', '*', '*', '**', '**', '*.c', '*.[ch]', '*.{c,h}', 'x{c,h}', 'foo{', '?.c', '??.c', '[ab]*', '[!a]*', '[^a-c]',
    '[A-Z]*', '[[:digit:]]*', '*[[:upper:][:space:]]*', '[[:nope:]]', '[a', '[]]', '[]-a]*', 'a[b-]', '[c-a]', '[[]x]', '\\[x\\]', '\\#d',
    '#d', '\\!e', 'e f', 'g\\ ', 'g', '\\*', '\\', '\\\\', 'é', 'é*', '**.c', '*a*', '[/]', ''
);
const line = fc
    .tuple(
        fc.constantFrom('', '', '!'),
        fc.constantFrom('', '', '/'),
        fc.array(step, { minLength: 1, maxLength: 3, size: 'xsmall' }),
        fc.constantFrom('', '', '', '/', ' ', '\r')
    )
    .map(([negation, anchor, steps, end]) => negation + anchor + steps.join('/') + end);
const shortLine = fc.tuple(fc.constantFrom('', '', '!'), step).map(parts => parts.join(''));
const lines = fc.array(fc.oneof(line, shortLine), { maxLength: 4 });
const files = fc.uniqueArray(
    fc.tuple(directory, name).map(parts => parts.join('')),
    { minLength: 10, maxLength: 40 }
);

test("the files of a working copy are those of Git's own list", async () => {
    const home = scratchHome();
    home.git('template', 'init -q --template=');
    const tree = fc.record({
        files,
        ignoreFiles: fc.array(fc.tuple(directory, lines), { maxLength: 4 }),
        exclude: lines,
        global: lines,
        trackedEvery: fc.constantFrom(2, 5, 99),
        ignoresCase: fc.boolean(),
        version: fc.constantFrom(2, 4)
    });
    await fc.assert(
        fc.asyncProperty(tree, async ({ files, ignoreFiles, exclude, global, trackedEvery, ignoresCase, version }) => {
            rmSync(home.at('r'), { recursive: true, force: true });
            execFileSync('cp', ['-r', home.at('template'), home.at('r')]);
            home.write({
                ...Object.fromEntries(files.map(file => [`r/${file}`, ''])),
                ...Object.fromEntries(ignoreFiles.map(([place, text]) => [`r/${place}.gitignore`, text.join('\n')])),
                '.gitignore': '*',
                '.config/git/ignore': global.join('\n'),
                'r/.git/info/exclude': exclude.join('\n'),
                'r/.git/config': `[core]\nignoreCase = ${ignoresCase}\n`
            });
            const tracked = files.filter((_, index) => index % trackedEvery === 1);
            home.git('r', `update-index --index-version ${version} --add -z --stdin`, tracked.map(file => `${file}\0`).join(''));
            tracked.slice(2, 3).forEach(file => rmSync(home.at(`r/${file}`)));
            expect(await listFolder(home.at('r'), [])).toMatchObject({ files: listedByGit(home, 'r'), problems: [] });
        })
    );
});

test('a plain folder and the patterns that a user gives are read as Git would read them', async () => {
    const home = scratchHome();
    home.git('store', 'init -q --bare');
    await fc.assert(
        fc.asyncProperty(files, lines, async (names, patterns) => {
            // The line for everything has a meaning of its own outside a working copy.
            fc.pre(!patterns.some(pattern => /^\/\*\r?$/.test(pattern)));
            rmSync(home.at('r'), { recursive: true, force: true });
            home.write({ ...Object.fromEntries(names.map(file => [`r/${file}`, ''])), 'r/.gitignore': patterns.join('\n') });
            const expected = home.git('r', `--git-dir=../store --work-tree=. ${GIT_LIST}`).split('\0').filter(Boolean).sort();
            expect((await listFolder(home.at('r'), [])).files).toEqual(expected);
            const isIgnored = patternTest(patterns.map(pattern => pattern.replace(/\r$/, '')));
            expect([...names, '.gitignore'].filter(file => !isIgnored(file)).sort()).toEqual(expected);
        })
    );
});

test.each([
    ['CRLF', Buffer.from('*.o\r\nété\r\n'), 'a.c'],
    ['a byte-order mark', Buffer.from('\ufeff*.o\nété'), 'a.c'],
    ['a Latin-1 comment', Buffer.from('# café\n*.o\n', 'latin1'), 'a.c été'],
    ['a Latin-1 name', Buffer.from('été\n*.o\n', 'latin1'), 'a.c été'],
    ['lone carriage returns', Buffer.from('*.o\rété\r'), 'a.c a.o été'],
    ['UTF-16', Buffer.from('\ufeff*.o\r\nété\r\n', 'utf16le'), 'a.c a.o été'],
    ['braces', Buffer.from('*.{c,h}\nfoo{\n*.o'), 'a.c été']
])('a .gitignore with %s means what it means to Git', async (_, content, expected) => {
    const home = scratchHome();
    home.git('r', 'init -q');
    home.write({ 'r/.gitignore': content, 'r/a.c': '', 'r/a.o': '', 'r/été': '' });
    expect([await listed(home, 'r'), listedByGit(home, 'r').join(' ')]).toEqual(Array(2).fill(`.gitignore ${expected}`));
});

test('names that are not UTF-8 are matched by their bytes', async () => {
    const home = scratchHome();
    const raw = file => Buffer.from(home.at(`r/${file}`), 'latin1');
    home.git('r', 'init -q');
    mkdirSync(raw('dé'));
    Object.entries({ 'é.c': '', 'è.c': '', 'dé/a.c': '', 'dé/b.c': '', 'dé/.gitignore': 'b.c\n.*', '.gitignore': 'è.c' }).forEach(
        ([file, text]) => writeFileSync(raw(file), text, 'latin1')
    );
    expect(await listed(home, 'r')).toBe('.gitignore d\ufffd/a.c \ufffd.c');
});

test('each repository has its own rules, whatever lies above or around it', async () => {
    const home = scratchHome();
    home.commit('library', { 'l.c': '', 'l.tmp': '', '.gitignore': '*.tmp\n.*' });
    home.commit('src/outer', { 'o.h': '', '.gitignore': '*.c\nvendor\n.*' });
    home.git('src/outer', `submodule add -f ${home.at('library')} vendor/library`);
    home.git('src/outer/nested', 'init -q');
    home.git('src/outer/vendor/clone', 'init -q');
    home.git('src/other', 'init -q');
    const untracked = ['o.c', 'nested/n.c', 'vendor/v.h', 'vendor/clone/c.c', 'vendor/library/new.c', 'vendor/library/new.tmp'];
    home.write(Object.fromEntries(untracked.map(file => [`src/outer/${file}`, ''])));
    home.write({ 'src/.gitignore': '*.h\n.*', 'src/other/x.h': '', 'src/plain.h': '', 'src/plain.c': '' });
    const library = 'vendor/library/.gitignore vendor/library/l.c vendor/library/l.tmp vendor/library/new.c';
    const outer = `.gitignore .gitmodules nested/n.c o.h ${library}`;
    expect(await listed(home, 'src/outer')).toBe(outer);
    expect(await listed(home, 'src/outer/vendor/clone')).toBe('c.c');
    const all = `other/x.h ${outer.replace(/\S+/g, 'outer/$&')} plain.c`;
    expect(await listed(home, 'src')).toBe(all);

    home.write({ '.gitignore': '*' });
    home.git('', 'init -q');
    home.git('', 'add -f .gitignore');
    expect(await listed(home, 'src')).toBe(all);
    expect(await listed(home, 'src/outer')).toBe(outer);
});

test('a subfolder of a working copy obeys the rules above it, unless they ignore the folder itself', async () => {
    const home = scratchHome();
    home.commit('r', { '.gitignore': '*.o\n/src/made.c\nout/', 'src/kept.o': '', 'src/out/kept.c': '' });
    const untracked = ['src/a.c', 'src/a.o', 'src/made.c', 'src/out/b.c', 'out/c.c', 'linux/main.c'];
    home.write({ ...Object.fromEntries(untracked.map(file => [`r/${file}`, ''])), 'r/linux/.gitignore': '/*\n!/debian/' });
    symlinkSync(home.at('r/src'), home.at('link'));
    expect(await listed(home, 'r/src')).toBe('a.c kept.o out/kept.c');
    expect(await listed(home, 'link')).toBe('a.c kept.o out/kept.c');
    expect(await listed(home, 'r/src/out')).toBe('kept.c');
    expect([await listed(home, 'r/out'), await listed(home, 'r/out', 'r')]).toEqual(['c.c', 'c.c']);
    expect(await listed(home, 'r/linux')).toBe('.gitignore main.c');
});

test("a linked worktree has its own index, and the repository's excludes", async () => {
    const home = scratchHome();
    home.commit('r', { 'a.c': '' });
    home.git('r', 'worktree add -q ../linked');
    home.git('r', 'config core.excludesFile ~/mine');
    home.write({ 'r/.git/info/exclude': '*.o', mine: '*.tmp', '.config/git/ignore': '*.h' });
    home.write({ 'linked/a.o': '', 'linked/b.o': '', 'linked/a.tmp': '', 'linked/a.h': '' });
    home.git('linked', 'add -f b.o');
    expect([await listed(home, 'linked'), listedByGit(home, 'linked').join(' ')]).toEqual(Array(2).fill('a.c a.h b.o'));
});

test.each([
    ['SHA-256', 'init -q --object-format=sha256', []],
    ['an intent to add', 'init -q', ['add -f -N new.o']],
    [
        'a split index',
        'init -q',
        [
            'config splitIndex.maxPercentChange 100',
            'update-index --split-index',
            'add -f new.o',
            'rm -q --cached m/*7.o',
            'update-index --chmod=+x m/100.o'
        ]
    ],
    ['a sparse index', 'init -q', ['sparse-checkout set --cone --sparse-index src']],
    ['a sparse checkout without its .gitignore', 'init -q', ['sparse-checkout set --no-cone /src/']]
])('a repository with %s is read', async (_, init, commands) => {
    const home = scratchHome();
    const many = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`m/${index}.o`, '']));
    home.commit('r', { '.gitignore': '*.o', 'src/a.c': '', 'src/kept.o': '', ...many }, init);
    home.write({ 'r/new.o': '' });
    commands.forEach(command => home.git('r', command));
    home.write({ 'r/src/made.o': '' });
    expect(await listed(home, 'r')).toBe(listedByGit(home, 'r').join(' '));
    expect(await listed(home, 'r/src')).toBe('a.c kept.o');
});

test('a tracked file is listed although a sparse index does not name it', async () => {
    const home = scratchHome();
    home.commit('r', { '.gitignore': '*.c\ndeep', 'a.c': '', 'd/x.c': '', 'd/deep/y.c': '' });
    home.git('r', 'sparse-checkout set --cone --sparse-index other');
    home.write({ 'r/d/x.c': '', 'r/d/deep/y.c': '', 'r/new.c': '' });
    expect(await listed(home, 'r')).toBe('.gitignore a.c d/deep/y.c d/x.c');
});

test('links, pipes and the records of version control are not files of the tree', async () => {
    const home = scratchHome();
    home.write({ 'r/a.c': '', 'r/sub/b.c': '', 'r/pipe/c.c': '', 'r/CVS/Entries': '', 'r/.hg/store': '', patterns: '*' });
    symlinkSync('a.c', home.at('r/link.c'));
    symlinkSync('.', home.at('r/loop'));
    symlinkSync(home.at('patterns'), home.at('r/sub/.gitignore'));
    home.write({ 'r/RCS/tracked.c': '', 'r/.ignore': 'a.c' });
    home.git('r', 'init -q');
    home.git('r', 'add link.c loop RCS');
    execFileSync('mkfifo', [home.at('r/pipe/.gitignore'), home.at('r/pipe/.git')]);
    expect(await listed(home, 'r')).toBe('.ignore RCS/tracked.c a.c pipe/c.c sub/b.c');
});

test('no program of the repository runs, and Git need not be installed or willing', async () => {
    const home = scratchHome();
    home.commit('r', { '.gitignore': '*.o', '.gitattributes': '* filter=spy', 'src/kept.o': '' });
    home.write({ 'r/src/made.o': '', spy: `#!/bin/sh\necho > ${home.at('ran')}\n`, 'hooks/post-index-change': '' });
    chmodSync(home.at('spy'), 0o755);
    home.git('', 'clone -q r sparse');
    home.git('sparse', 'sparse-checkout set --no-cone /src/');
    home.write({ 'sparse/src/made.o': '' });
    for (const repository of ['r', 'sparse']) {
        symlinkSync(home.at('spy'), home.at(`${repository}/.git/hooks/post-index-change`));
        for (const key of ['core.fsmonitor', 'core.pager', 'core.sshCommand', 'filter.spy.clean', 'filter.spy.smudge']) {
            home.git(repository, `config ${key} ${home.at('spy')}`);
        }
        expect(await listed(home, `${repository}/src`)).toBe('kept.o');
    }

    // A partial clone would fetch the missing .gitignore.
    rmSync(home.at('sparse/.git/objects'), { recursive: true });
    mkdirSync(home.at('sparse/.git/objects'));
    home.git('sparse', 'config remote.origin.promisor true');
    home.git('sparse', `config remote.origin.uploadpack ${home.at('spy')}`);
    const unread =
        /^kept\.o made\.o\n~\/sparse\/\.gitignore: it is outside the sparse checkout, and Git could not read it \(.+\)$/;
    expect(await listed(home, 'sparse/src')).toMatch(unread);
    expect(existsSync(home.at('ran'))).toBe(false);

    vi.stubEnv('GIT_TEST_ASSUME_DIFFERENT_OWNER', '1');
    expect(() => home.git('r', 'ls-files')).toThrow('dubious ownership');
    expect(await listed(home, 'r/src')).toBe('kept.o');
    vi.stubEnv('PATH', '');
    expect(await listed(home, 'r/src')).toBe('kept.o');
    expect(await listed(home, 'sparse/src')).toMatch(unread);
});

test('a rule that leaves nothing is named', async () => {
    const home = scratchHome();
    home.write({ 'r/.gitignore': '# All.\n*.c\n', 'r/a.c': '', 'r/b.c': '', 'r/sub/c.h': '', '.config/git/ignore': 'sub' });
    expect(await listed(home, 'r')).toBe('.gitignore sub/c.h');
    home.git('r', 'init -q');
    expect(await listed(home, 'r')).toBe(
        '.gitignore\n~/r: its files are ignored by the rules "*.c" in .gitignore:2, "sub" in ~/.config/git/ignore:1'
    );
    expect((await listFolder(home.at('r'), ['*'])).whyEmpty).toBeUndefined();
    home.write({ 'r/README.md': '' });
    expect(await listed(home, 'r')).toBe(
        '.gitignore README.md\n~/r: its source files are ignored by the rule "*.c" in .gitignore:2'
    );
    mkdirSync(home.at('empty'));
    expect(await listed(home, 'empty')).toBe('');
});

test("a file of Git's that cannot be used is named, and hides no more than it must", async () => {
    const home = scratchHome();
    home.commit('r', { '.gitignore': '*.o', 'a.c': '', 'kept.o': '' });
    renameSync(home.at('r/.git/index'), home.at('index'));
    home.write({
        'r/.git/index': 'DIRC\0\0\0\x02\0\0\0\x09 and then it ends too early',
        'r/.git/config': '[core]\n\tbare = "no'
    });
    expect((await listed(home, 'r')).split('\n')).toEqual([
        '.gitignore a.c',
        '~/r/.git/config: line 2 is malformed',
        '~/r/.git/index: it is damaged, so tracked files that match an ignore pattern are left out'
    ]);
    await expect(listFolder(home.at('gone'), [])).rejects.toThrow('no such file');
    expect(readdirSync(home.at('r')).sort()).toEqual(['.git', '.gitignore', 'a.c', 'kept.o']);
});

test('outside a working copy, ignore files count from the top of the tree down', async () => {
    const home = scratchHome();
    home.write({ '.gitignore': '*', '.config/git/ignore': '*', 'p/.gitignore': '*.o\n.*', 'p/.ignore': '*.tmp\n!kept.o' });
    home.write({ 'p/src/.gitignore': '!*.tmp', 'p/src/a.c': '', 'p/src/a.o': '', 'p/src/kept.o': '', 'p/src/a.tmp': '' });
    home.write({
        'p/x/cache/.gitignore': '/*',
        'p/x/cache/c.c': '',
        'p/x/linux/.gitignore': '/*\n!/debian/',
        'p/x/linux/l.c': ''
    });
    expect(await listed(home, 'p')).toBe('src/a.c src/kept.o x/linux/l.c');
    expect(await listed(home, 'p/src', 'p')).toBe('a.c kept.o');
    expect(await listed(home, 'p/src')).toBe('.gitignore a.c a.o a.tmp kept.o');
    expect(await listed(home, 'p', '')).toBe('src/a.c src/kept.o x/linux/l.c');
});

test('a pattern with many stars takes no longer than any other', () => {
    expect(patternTest([`${'*a'.repeat(40)}b*c`, `${'**/a/'.repeat(40)}b/*c`])(`${'a/'.repeat(100)}${'a'.repeat(200)}c`)).toBe(
        false
    );
});

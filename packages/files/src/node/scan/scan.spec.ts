import { RuleWatcher } from '@ecb/index/lib/listing/rule-watcher';
import { FileUri } from '@theia/core/lib/common/file-uri';
import fc from 'fast-check';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { scratchHome } from '../../../../../test/support/scratch-git';
import { unpack } from '../../common/scan-protocol';
import { runScanJob } from './scan-job';

let root;
beforeEach(() => void (root = realpathSync(mkdtempSync(path.join(tmpdir(), 'ecb-scan-')))));
afterEach(() => rmSync(root, { recursive: true }));

const at = relative => path.join(root, relative);

function write(files) {
    for (const [name, content] of Object.entries(files)) {
        mkdirSync(path.dirname(at(name)), { recursive: true });
        writeFileSync(at(name), content);
    }
}

function list(directory, options = {}) {
    const [uri, rootUri] = [at(directory), root].map(place => FileUri.create(place).toString());
    return runScanJob({ request: { uri, root: rootUri, ignored: 'dim', order: { by: 'name', ignoreCase: true }, ...options } });
}

test('what is ignored is what Git ignores', async () => {
    const directories = ['', 'a/', 'a/b/', 'b/', '[x]/'];
    const names = ['a.c', 'b.o', 'c', '#d', 'e f'];
    write(Object.fromEntries(directories.flatMap(directory => names.map(name => [directory + name, '']))));
    execFileSync('git', ['init', '-q', root]);
    const paths = directories.flatMap(directory => [
        ...names.map(name => directory + name),
        ...(directory ? [directory.slice(0, -1)] : [])
    ]);
    const step = fc.constantFrom('a', 'b', 'c', '*', '*.o', '?.c', '**', '[ab]*', '\\#d', '#d', 'e f', 'A.C');
    const line = fc
        .tuple(
            fc.constantFrom('', '', '!'),
            fc.constantFrom('', '/'),
            fc.array(step, { minLength: 1, maxLength: 2 }),
            fc.constantFrom('', '', '/', ' ')
        )
        .map(([negation, anchor, steps, end]) => negation + anchor + steps.join('/') + end);
    const file = fc.array(line, { maxLength: 3 }).map(lines => lines.join('\n'));
    await fc.assert(
        fc.asyncProperty(file, file, file, file, async (exclude, top, inner, bracketed) => {
            write({ '.git/info/exclude': exclude, '.gitignore': top, 'a/.gitignore': inner, '[x]/.gitignore': bracketed });
            const git = spawnSync('git', ['-c', 'core.excludesFile=', 'check-ignore', '-z', '--stdin'], {
                cwd: root,
                input: paths.join('\0'),
                encoding: 'utf8'
            });
            const ours = [];
            for (const directory of directories) {
                const listing = await list(directory);
                const ignored =
                    listing.ignored === true
                        ? [...unpack(listing.directories), ...unpack(listing.files)]
                        : unpack(listing.ignored);
                ours.push(...ignored.map(name => directory + name).filter(name => paths.includes(name)));
            }
            expect(ours.sort()).toEqual(git.stdout.split('\0').filter(Boolean).sort());
        }),
        { numRuns: 200 }
    );
});

test('a tracked file is not ignored, nor a directory that holds one, and the index of Git is watched', async () => {
    const home = scratchHome();
    home.commit('r', { '.gitignore': '*.o\nout', 'kept.o': '', 'out/kept.c': '' });
    home.git('r', 'worktree add -q ../linked');
    home.write({
        '.gitignore': '*',
        '.config/git/ignore': '*.tmp',
        'linked/.cvsignore': '*',
        'linked/a.tmp': '',
        'linked/a.c': ''
    });
    home.write({ 'linked/made.o': '', 'linked/out/made.c': '', 'linked/out/sub/made.c': '' });
    const listIn = name =>
        list('', { uri: FileUri.create(home.at(name)).toString(), root: FileUri.create(home.at('linked')).toString() });
    const [top, out, sub] = await Promise.all(['linked', 'linked/out', 'linked/out/sub'].map(listIn));
    expect([top.ignored, out.ignored, sub.ignored]).toEqual(['a.tmp/made.o', 'sub/made.c', true]);

    const changed = new Promise(resolve => new RuleWatcher(() => resolve(listIn('linked'))).add(top.ruleFiles));
    home.git('linked', 'add -f made.o');
    expect(await changed).toMatchObject({ ignored: 'a.tmp' });
});

test.each([
    ['CRLF', Buffer.from('*.o\r\nété\r\n')],
    ['a BOM', Buffer.from('\ufeff*.o\nété')],
    ['UTF-16', Buffer.from('\ufeff*.o\r\nété\r\n', 'utf16le')],
    ['Latin-1', Buffer.from('*.o\nété\n', 'latin1')]
])('an ignore file with %s says the same', async (_, content) => {
    for (const name of ['.gitignore', '.cvsignore']) {
        write({ [`${name}s/${name}`]: content, [`${name}s/a.o`]: '', [`${name}s/a.c`]: '', [`${name}s/été`]: '' });
        expect((await list(`${name}s`, { ignored: 'hide' })).files).toBe(`a.c/${name}`);
    }
});

test('a .cvsignore holds in its own directory alone', async () => {
    write({ '.cvsignore': 'a.c ! *.o b', 'a.c': '', 'a.o': '', b: '', 'sub/a.o': '' });
    expect([(await list('')).ignored, (await list('sub')).ignored]).toEqual(['a.o/b', '']);
});

test('patterns hide files, and other patterns hold in some directories', async () => {
    write({
        'a.c': '',
        'a.o': '',
        'keep.o': '',
        'a.js': '',
        'a.ts': '',
        'CVS/a': '',
        'docs/a.c': '',
        'docs/a.md': '',
        'docs/a.o': ''
    });
    const exclusions = {
        directories: ['CVS'],
        files: { exclude: ['*.o'], include: ['keep.*'] },
        filesByDirectory: [{ directory: 'docs/**', exclude: ['*'], include: ['*.md'] }],
        workbench: { '**/*.js': { when: '$(basename).ts' } }
    };
    expect(await list('', { exclusions })).toMatchObject({ directories: 'docs', files: 'a.c/a.ts/keep.o', hidden: 3 });
    expect(await list('docs', { exclusions })).toMatchObject({ files: 'a.md' });
});

test('a pattern that would take years is given up, and hides nothing', async () => {
    write({ '.gitignore': `${'*a'.repeat(30)}b`, ['a'.repeat(200)]: '' });
    const exclusions = {
        directories: [],
        files: { exclude: [`${'*a'.repeat(30)}b`], include: [] },
        filesByDirectory: [],
        workbench: {}
    };
    expect(await list('', { exclusions })).toMatchObject({ hidden: 0, warning: 'its patterns ran past the limit of 2 seconds' });
});

test('links are followed, unless they dangle or loop', async () => {
    write({ 'a/file': '', 'b/file': '' });
    const links = {
        'a/up': '..',
        'a/self': 'self',
        'a/gone': 'nowhere',
        'a/through': 'file/x',
        'a/to-b': '../b',
        'a/to-file': 'file',
        'b/to-a': '../a'
    };
    Object.entries(links).forEach(([name, target]) => symlinkSync(target, at(name)));
    const faults = ({ links }) =>
        Object.fromEntries(links.filter(([, { fault }]) => fault).map(([name, { fault }]) => [name, fault]));
    const listing = await list('a');
    expect(listing).toMatchObject({ directories: 'to-b/up', files: 'file/gone/self/through/to-file' });
    expect(faults(listing)).toEqual({ up: 'loop', self: 'loop', gone: 'dangling', through: 'dangling' });
    expect(faults(await list('b'))).toEqual({});
    expect(faults(await list('a/to-b'))).toEqual({ 'to-a': 'loop' });
    expect(await list('vanished')).toMatchObject({ problem: 'it does not exist', missing: true });
});

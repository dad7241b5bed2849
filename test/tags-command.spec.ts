import { execFileSync } from 'node:child_process';
import {
    chmodSync,
    closeSync,
    constants,
    existsSync,
    lstatSync,
    openSync,
    readdirSync,
    readFileSync,
    statSync,
    symlinkSync,
    truncateSync
} from 'node:fs';
import { runEcb } from './support/command';
import { expect, test } from './support/fixtures';

const SOURCE = [
    '/* größe 🙂 */',
    '#define LIMIT 10',
    '#define TWICE(n) (2 * (n))',
    'extern int verbose;',
    'int declared(void);',
    'enum side { LEFT };',
    'struct first {',
    '    int shared;',
    '};',
    'struct second {',
    '    int shared;',
    '};',
    'char *path(void) { return "a/b\\\\"; } // costs 5$',
    ''
].join('\n');

const tags = (tree, args, options = {}) => runEcb(['tags', ...args], { cwd: tree.path(), ...options });
const namesIn = text => [...text.matchAll(/\x7f(.*)\x01/g)].map(match => match[1]); // eslint-disable-line no-control-regex
const filesIn = text => [...text.matchAll(/\f\n(.*),\d+\n/g)].map(match => match[1]);
const read = (tree, file) => readFileSync(tree.path(file), 'utf8');

/** One source in each encoding and line end, and the places of some names in them as `file:line`. */
function writeVariants(tree) {
    const variant = suffix => SOURCE.replaceAll('path', `path_${suffix}`).replaceAll('shared', `shared_${suffix}`);
    tree.write('v/ascii.c', SOURCE.replace(/.*/, ''));
    tree.write('v/plain.c', variant('plain'));
    tree.write('v/with space.c', `\ufeff${variant('crlf').replaceAll('\n', '\r\n')}`);
    tree.write('v/latin.c', Buffer.from(variant('latin').replace('🙂', ''), 'latin1'));
    tree.write('v/wide.c', Buffer.from(`\ufeff${variant('wide')}`, 'utf16le'));
    tree.write('v/größe.py', 'class Maß:\n    def größe(self): pass\n');
    const files = { plain: 'plain.c', crlf: 'with space.c', latin: 'latin.c', wide: 'wide.c' };
    return Object.fromEntries([
        ...Object.entries(files).map(([suffix, file]) => [`path_${suffix}`, [`${file}:13`]]),
        ['shared', ['ascii.c:8', 'ascii.c:11']],
        ['größe', ['größe.py:2']]
    ]);
}

const EDITOR_ENV = { ...process.env, LC_ALL: 'C.UTF-8' };

test('Emacs finds each definition through a TAGS file in another folder', ({ tree }) => {
    const places = writeVariants(tree);
    expect(tags(tree, ['-o', 'docs/TAGS', 'v']).status).toBe(0);
    const program = `(progn (visit-tags-table "docs/TAGS")
        (dolist (name command-line-args-left)
            (dolist (item (xref-backend-definitions 'etags name))
                (let ((marker (xref-location-marker (xref-item-location item))))
                    (with-current-buffer (marker-buffer marker)
                        (princ (format "%s:%d\\n" (buffer-name) (line-number-at-pos marker)))))))
        (kill-emacs))`;
    const args = ['--batch', '-Q', '--eval', program, ...Object.keys(places)];
    const found = execFileSync('emacs', args, { cwd: tree.path(), env: EDITOR_ENV, encoding: 'utf8', stdio: 'pipe' });
    expect(found.trimEnd().split('\n')).toEqual(Object.values(places).flat());
});

test('Vim finds each definition through a tags file, by binary search, after the lines have moved', ({ tree }) => {
    const places = writeVariants(tree);
    expect(tags(tree, ['--format', 'ctags', '.']).status).toBe(0);
    tree.write('v/größe.py', `\n\n${read(tree, 'v/größe.py')}`);
    const jumps = Object.entries(places).flatMap(([name, all]) =>
        all.map((_, index) => `${index + 1}tag ${name} | call add(found, expand('%:t') . ':' . line('.'))`)
    );
    tree.write(
        'jumps.vim',
        ['set encoding=utf-8 tagbsearch', 'let found = []', ...jumps, "call writefile(found, 'found')", 'qa!'].join('\n')
    );
    execFileSync('vim', ['-N', '-u', 'NONE', '-i', 'NONE', '-n', '-es', '-S', 'jumps.vim'], {
        cwd: tree.path(),
        env: EDITOR_ENV
    });
    const expected = Object.values({ ...places, größe: 'größe.py:4' }).flat();
    expect(read(tree, 'found').trimEnd().split('\n').sort()).toEqual(expected.sort());
    const lines = readFileSync(tree.path('tags'), 'latin1').trimEnd().split('\n');
    expect(lines).toEqual(lines.toSorted());
    expect(lines).toContain('shared_plain\tv/plain.c\t/^    int shared_plain;$/;"\tm\tline:11\tstruct:second');
});

test('a TAGS file has the sizes of its sections and the offsets of lines in bytes', ({ tree }) => {
    tree.write('a.c', '\ufeff// ä\r\nint größe;\r\n');
    tree.write('b.c', Buffer.from('\ufeff// \u010a\nint b;', 'utf16le'));
    expect(tags(tree, ['-o', '-', 'a.c', 'b.c']).stdout).toBe(
        '\f\na.c,26\nint größe;\x7fgröße\x012,10\n\f\nb.c,14\nint b;\x7fb\x012,12\n'
    );
});

test('--declarations and --no-defines choose what is written', ({ tree }) => {
    tree.write('a.c', SOURCE);
    tree.write('b.m', ':- import_module io.\n:- pred bump(int::in) is det.\nbump(1).\nbump(2).\n');
    tree.write('c.pl', ':- module(c, []).\nstep(1).\nstep(2).\n');
    const names = (...options) => namesIn(tags(tree, ['-o', '-', ...options, 'a.c', 'b.m', 'c.pl']).stdout).join(' ');
    expect(names()).toBe('LIMIT TWICE side LEFT first shared second shared path io bump c step');
    expect(names('--no-defines')).toBe('TWICE side first shared second shared path io bump c step');
    expect(names('--declarations')).toBe(
        'LIMIT TWICE verbose declared side LEFT first shared second shared path io bump bump c step'
    );
});

test('--language applies to the paths after it, or else to those before', ({ tree }) => {
    tree.write('a.c', 'def one(): pass\n');
    tree.write('b.txt', 'def two(): pass\n');
    tree.write('c.c', 'int three;\n');
    const names = (...args) => namesIn(tags(tree, ['-o', '-', ...args]).stdout);
    expect(names('--language=Python', 'a.c', 'b.txt', '-l', 'auto', 'c.c')).toEqual(['one', 'two', 'three']);
    expect(names('c.c', '-l', 'python', 'b.txt', '-l', 'none', 'a.c')).toEqual(['three', 'two']);
    expect(names('b.txt', '--language', 'python')).toEqual(['two']);
    expect(runEcb(['outline', '--language', 'python', 'a.c'], { cwd: tree.path() }).stdout).toContain('function one()');
    expect(tags(tree, ['-l', 'cobol', 'a.c'])).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('The languages are c, ')
    });
});

test('a walk honours ignore files and --exclude, and passes over what is no source', ({ tree }) => {
    const sources = [
        'w/a.c',
        'w/.hidden/b.c',
        'w/built/c.c',
        'w/sub/d.gen.c',
        'w/sub/keep.gen.c',
        'w/vendor/e.c',
        'w/f.py',
        'w/.git/g.c'
    ];
    sources.forEach(file => tree.write(file, ''));
    tree.write('w/.gitignore', 'built/\n*.gen.c\n');
    tree.write('w/sub/.ignore', '!keep.gen.c\n');
    tree.write('w/script', '#!/bin/sh\n');
    tree.write('w/notes.txt', 'words\n');
    tree.write('w/binary.c', Buffer.from([1, 0, 0]));
    symlinkSync('.', tree.path('w/loop'));
    const { stdout, stderr, status } = tags(tree, [
        '-o',
        '-',
        '--exclude',
        'vendor',
        '--exclude',
        '*.py',
        'w',
        'w/a.c',
        'w/f.py'
    ]);
    expect(filesIn(stdout)).toEqual(['w/.hidden/b.c', 'w/a.c', 'w/script', 'w/sub/keep.gen.c']);
    expect({ stderr, status }).toEqual({ stderr: '', status: 0 });

    const listed = tags(tree, ['-o', '-', '--exclude', 'vendor', '-'], {
        input: 'w\nw/built/c.c\r\nw/notes.txt\nw/vendor/e.c\n'
    });
    expect(filesIn(listed.stdout)).toEqual(['w/built/c.c']);
});

test('--exclude takes a path as a shell completes it', ({ tree }) => {
    ['w [1]/a.c', 'w [1]/old/b.c', 'w [1]/sub/old/c.c'].forEach(file => tree.write(file, ''));
    const inFolder = (...args) => tags(tree, args, { cwd: tree.path('w [1]') });
    for (const pattern of ['./old', './old/', './old/*.c', tree.path('w*/old')]) {
        expect(filesIn(inFolder('-o', '-', '--exclude', pattern, '.').stdout), pattern).toEqual(['a.c', 'sub/old/c.c']);
    }
    expect(inFolder('--exclude', '*.c', '.').stderr).toBe('ecb: TAGS was not written: no source file was found\n');
});

for (const format of ['etags', 'ctags']) {
    test(`--append keeps other files' tags in the ${format} format, and renews those of the given ones`, ({ tree }) => {
        const write = (output, ...args) => tags(tree, ['--format', format, '-o', output, ...args]);
        tree.write('a.c', 'int stale;');
        tree.write('b.c', 'int kept;');
        write('out', '--append', 'a.c', 'b.c');
        tree.write('a.c', 'int fresh;');
        write('out', '--append', 'a.c');
        write('expected', 'b.c', 'a.c');
        expect(read(tree, 'out')).toBe(read(tree, 'expected'));

        const other = tags(tree, ['--format', format === 'etags' ? 'ctags' : 'etags', '-a', '-o', 'out', 'a.c']);
        expect(other).toMatchObject({
            status: 1,
            stderr: expect.stringMatching(/^ecb: out was not written: it is not a tags file/i)
        });
        expect(read(tree, 'out')).toBe(read(tree, 'expected'));
    });
}

test('each bad input is named with its cause, and the others are still written', ({ tree }) => {
    tree.write('w/deep.c', 'struct a {'.repeat(600));
    tree.write('w/fatal.java', 'a<'.repeat(20_000));
    tree.write('w/good.c', 'int good;');
    tree.write('w/huge.c', '/'.repeat(1000));
    truncateSync(tree.path('w/huge.c'), 40e6);
    tree.write('w/line\nbreak.c', '');
    tree.write('w/locked/a.c', '');
    chmodSync(tree.path('w/locked'), 0);
    const { stderr, status } = tags(tree, ['w', 'gone.c', 'docs/notes.unknown']);
    chmodSync(tree.path('w/locked'), 0o755);
    expect(stderr.trimEnd().split('\n')).toEqual([
        'ecb: w/locked: permission denied',
        'ecb: w/deep.c: nested deeper than the limit of 500 levels',
        'ecb: w/fatal.java: not parsed, because the parser failed: it ran out of memory',
        'ecb: w/huge.c: larger than the limit of 32 MB',
        'ecb: w/line\\x0abreak.c: a tags file cannot hold a name with a tab, a line break or another control character',
        'ecb: gone.c: no such file or directory',
        'ecb: docs/notes.unknown: skipped: unknown language'
    ]);
    expect(status).toBe(1);
    expect(namesIn(read(tree, 'TAGS'))).toEqual(['good']);
});

test('the output is replaced whole or not at all, through a link and with its mode', ({ tree }) => {
    tree.write('out/real', 'old');
    chmodSync(tree.path('out/real'), 0o640);
    symlinkSync('out/real', tree.path('TAGS'));
    const { ino } = statSync(tree.path('out/real'));

    expect(tags(tree, ['gone.c']).stderr).toContain('TAGS was not written: no source file could be read');
    expect(read(tree, 'TAGS')).toBe('old');
    expect(tags(tree, ['-o', 'src/core/queue.c', 'src']).stderr).toContain('it has the name of a source file');
    expect(tags(tree, ['-o', 'nowhere/TAGS', 'src']).stderr).toBe(
        'ecb: nowhere/TAGS was not written: no such file or directory\n'
    );
    expect(existsSync(tree.path('nowhere'))).toBe(false);

    expect(tags(tree, ['src']).status).toBe(0);
    expect(filesIn(read(tree, 'TAGS'))).toContain('src/core/queue.c');
    expect(lstatSync(tree.path('TAGS')).isSymbolicLink()).toBe(true);
    expect(statSync(tree.path('out/real')).ino).not.toBe(ino);
    expect(statSync(tree.path('out/real')).mode & 0o777).toBe(0o640);
    expect(readdirSync(tree.path('out'))).toEqual(['real']);
});

test('in a pipe, paths are relative to the current folder', ({ tree }) => {
    tree.write('a.c', 'int a;');
    execFileSync('mkfifo', [tree.path('docs/pipe')]);
    const pipe = openSync(tree.path('docs/pipe'), constants.O_RDONLY | constants.O_NONBLOCK);
    expect(tags(tree, ['-o', 'docs/pipe', 'a.c']).status).toBe(0);
    expect(filesIn(readFileSync(pipe, 'utf8'))).toEqual(['a.c']);
    closeSync(pipe);
});

import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { spawn as spawnInTerminal } from 'node-pty';
import { ecbCommand } from './support/command';
import { expect, test as base } from './support/fixtures';

const FILES = 400;
const PER_FILE = 100;

const test = base.extend({
    /** Runs in the tree, with a cache of its own. */
    ecb: async ({ scratch, tree }, use) => {
        const cache = path.join(scratch, 'cache');
        const command = (args, env) => {
            const [program, rest, options] = ecbCommand(args, { XDG_CACHE_HOME: cache, ...env });
            return [program, rest, { ...options, cwd: tree.path(), encoding: 'utf8', maxBuffer: 1e8 }];
        };
        const run = (...args) => spawnSync(...command(args));
        const folder = () => path.join(cache, 'ecb/index', readdirSync(path.join(cache, 'ecb/index'))[0]);
        await use({ cache, command, run, file: (name = 'index.sqlite') => path.join(folder(), name) });
    }
});

/** Enough to take many transactions and pages. `shift` moves every definition down. */
function writeLargeTree(tree, shift = 0) {
    for (let file = 0; file < FILES; file++) {
        const lines = Array.from({ length: PER_FILE }, (_, index) => `int name_${file}_${index};\n`);
        tree.write(`large/${file}.c`, `${'\n'.repeat(shift)}int everywhere;\n${lines.join('')}`);
    }
}

function expectAllFound({ stdout, status }, shift = 0) {
    const expected = Array.from({ length: FILES }, (_, file) => `large/${file}.c:${shift + 1}:5: int everywhere;`);
    expect([status, stdout.trim().split('\n').sort().join()]).toEqual([0, expected.sort().join()]);
}

test('index and find print definitions and references, and follow changes', async ({ ecb, tree, scratch }) => {
    tree.write('a.h', 'int area(void);\n');
    tree.write('a.c', '#include "a.h"\nint area(void) {\n\treturn area(); /* area */\n}\n');
    tree.write('b.py', 'class Shape:\n    def area(self): pass\nShape().area()\n');
    const before = readdirSync(tree.path());
    expect(ecb.run('index')).toMatchObject({
        status: 0,
        stderr: '',
        stdout: expect.stringContaining(`7 source files (8 read, 0 removed) in ${ecb.cache}`)
    });
    expect(ecb.run('index').stdout).toContain('(nothing changed)');
    expect(readdirSync(tree.path())).toEqual(before);

    expect(ecb.run('find', 'area').stdout).toBe(
        'a.c:2:5: int area(void) {\nb.py:2:9: def area(self): pass\na.h:1:5: int area(void);\n'
    );
    expect(ecb.run('find', '--from', 'b.py:3', 'area').stdout).toBe('b.py:2:9: def area(self): pass\n');
    expect(ecb.run('find', '--regexp', '^Sha.e', tree.path()).stdout).toBe(`${tree.path('b.py')}:1:7: class Shape:\n`);
    expect(ecb.run('find', '--regexp', '--references', '^Sha.e').stdout).toBe(
        'b.py:1:7: class Shape:\nb.py:3:1: Shape().area()\n'
    );
    const objects = (...args) =>
        ecb
            .run('find', '--json', ...args)
            .stdout.trim()
            .split('\n')
            .map(JSON.parse);
    expect(objects('Shape.area')).toEqual([
        {
            file: 'b.py',
            line: 2,
            column: 9,
            text: 'def area(self): pass',
            name: 'area',
            kind: 'function',
            scope: 'Shape',
            language: 'python',
            certainty: 'certain',
            access: 'declaration'
        }
    ]);
    expect(objects('--references', 'area').map(row => [row.file, row.line, row.enclosing])).toEqual([
        ['a.c', 2, undefined],
        ['a.c', 3, 'area'],
        ['a.h', 1, undefined],
        ['b.py', 2, 'Shape'],
        ['b.py', 3, undefined]
    ]);

    expect(objects('--references', '--from', 'a.c:3:9', '--access', 'call', '--certain', '--limit', '5', 'area')).toMatchObject([
        { file: 'a.c', line: 3, certainty: 'certain', access: 'call' }
    ]);

    rmSync(tree.path('b.py'));
    tree.write('a.h', '\n/* \x1b[2J */ int area(void);\n');
    expect(ecb.run('find', 'area').stdout).toBe('a.c:2:5: int area(void) {\na.h:2:16: /* \\x1b[2J */ int area(void);\n');
    writeFileSync(path.join(scratch, 'tags'), 'notes\tshop/docs/notes.unknown\t1;"\tf\n');
    tree.write('docs/notes.unknown', '\nsome notes\n');
    expect(ecb.run('find', '--tags-file', '../tags', 'notes').stdout).toBe('docs/notes.unknown:2:6: some notes\n');
});

test('what cannot be done is said, with the right exit status', async ({ ecb, tree }) => {
    const outcome = (...args) => (({ status, stderr }) => [status, stderr.trim()])(ecb.run(...args));
    expect(outcome('find', 'nowhere')).toEqual([1, '']);
    expect(outcome('find', '--regexp', 'a(')).toEqual([2, 'ecb: the regexp /a(/ is not valid: unterminated group']);
    expect(outcome('find', '')[0]).toBe(2);
    expect(outcome('find', '--callers', '--callees', 'a')).toEqual([2, expect.stringContaining('cannot be used with')]);
    expect(outcome('find', '--access', 'writes', 'a')).toEqual([2, expect.stringContaining('read, write, call')]);
    expect(outcome('path')).toEqual([2, "ecb: missing required argument 'from'"]);
    tree.write('path/a.c', 'void first(void) {}\nvoid second(void) {}');
    expect(outcome('path', 'first', 'second')).toEqual([1, 'ecb: no chain of calls was found from first to second']);
    expect(outcome('index', 'missing')).toEqual([1, 'ecb: missing: no such file or directory']);
    expect(outcome('find', 'a', 'README.md')).toEqual([1, 'ecb: README.md: not a directory']);
    tree.write('secret.c', 'int hidden;');
    chmodSync(tree.path('secret.c'), 0);
    expect(outcome('index')).toEqual([1, `ecb: ${tree.path('secret.c')}: permission denied`]);
    chmodSync(tree.path('secret.c'), 0o644);
    expect(outcome('find', 'hidden')).toEqual([0, '']);
    writeFileSync(Buffer.from(tree.path('caf\xe9.c'), 'latin1'), '');
    expect(outcome('index')).toEqual([1, expect.stringContaining('.c: its name is not UTF-8')]);
});

test('overview prints one object for a folder, also beside a folder of its own name', async ({ ecb, tree }) => {
    tree.write('overview/app/main.c', '#include "../core/cart.h"\nint main(void) {}\n');
    tree.write('overview/core/cart.h', '');
    const { stdout, status } = ecb.run('overview', '--json', 'overview');
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
        parts: [{ name: 'app', dependsOn: ['core'] }, { name: 'core' }],
        entryPoints: [{ file: 'overview/app/main.c', line: 2, name: 'main' }]
    });
    expect(ecb.run('overview', 'gone').stderr).toContain('gone: no such file');
});

test('every command reads the files that Git lists, and names a rule that leaves none', async ({ ecb, tree }) => {
    const git = (...args) => expect(spawnSync('git', args, { cwd: tree.path('own') }).status).toBe(0);
    tree.write('.gitignore', '*');
    tree.write('own/.gitignore', '*.c');
    ['kept', 'made'].forEach(name => tree.write(`own/${name}.c`, `int ${name};`));
    git('init', '-q');
    const rule = 'rule "*.c" in .gitignore:1\n';
    const noSource = `ecb: ${tree.path('own')}: no source file is left after the ignore ${rule}`;
    expect(ecb.run('index', 'own')).toMatchObject({ status: 0, stderr: noSource });
    expect(ecb.run('find', 'kept', 'own')).toMatchObject({ status: 1, stderr: noSource });
    expect(ecb.run('tags', '-o', '-', 'own').stderr).toContain(`ecb: own: its files are ignored by the ${rule}`);
    expect(ecb.run('html', '-o', '../site', 'own').stderr).toContain(`its files are ignored by the ${rule}`);

    git('add', '-f', 'kept.c');
    mkdirSync(tree.path('../closed'), { mode: 0 });
    expect(spawnSync(...ecb.command(['index', 'own'], { HOME: tree.path('../closed') }))).toMatchObject({
        status: 0,
        stderr: ''
    });
    const uses = ecb.run('find', '--regexp', '--references', 'kept|made', 'own');
    expect(uses).toMatchObject({ status: 0, stderr: '', stdout: 'own/kept.c:1:5: int kept;\n' });
    expect(ecb.run('tags', '-o', '-', 'own').stdout.match(/own\/\w+\.c/g)).toEqual(['own/kept.c']);
});

test('after a kill at any moment, and with two writers, every position is right', async ({ ecb, tree }) => {
    const logSize = () => statSync(ecb.file('index.sqlite-wal'), { throwIfNoEntry: false })?.size ?? 0;
    ecb.run('index');
    // The size of the log tells how far it is: at its first files, or with the old entries gone and many new ones in.
    for (const [shift, written] of [1, 100_000, 1, 1_000_000].entries()) {
        writeLargeTree(tree, shift);
        const child = spawn(...ecb.command(['index']));
        const closed = once(child, 'close');
        const hasGotThere = () => child.exitCode !== null || logSize() >= written;
        await expect.poll(hasGotThere, { intervals: [5] }).toBe(true);
        child.kill('SIGKILL');
        await closed;
        if (shift % 2 === 1) {
            expectAllFound(ecb.run('find', 'everywhere'), shift);
        }
    }

    writeLargeTree(tree, 9);
    const results = await Promise.all(
        [['index', '--rebuild'], ['find', 'everywhere'], ['index'], ['find', 'everywhere']].map(async args => {
            const child = spawn(...ecb.command(args));
            const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
            return { stdout, stderr, status };
        })
    );
    expect(results.map(({ status, stderr }) => [status, stderr])).toEqual(Array(4).fill([0, '']));
    [results[1], results[3], ecb.run('find', 'everywhere')].forEach(result => expectAllFound(result, 9));
});

test('a damaged index is built anew', async ({ ecb, tree }) => {
    writeLargeTree(tree);
    const overwrite = (from, to, fill) =>
        writeFileSync(
            ecb.file(),
            (bytes => bytes.fill(fill, Math.floor(from * bytes.length), Math.floor(to * bytes.length)))(readFileSync(ecb.file()))
        );
    const damages = [
        () =>
            ['index.sqlite', 'index.sqlite-wal', 'writer.lock'].forEach(name =>
                writeFileSync(ecb.file(name), 'rubbish'.repeat(999))
            ),
        () => truncateSync(ecb.file(), 50_000),
        () => overwrite(0.05, 1, 0),
        // SQLite sees nothing wrong with this one.
        () => writeFileSync(ecb.file(), readFileSync(ecb.file(), 'latin1').replaceAll('[0,4,', '[3,4,'), 'latin1'),
        // The file's version.
        () => writeFileSync(ecb.file(), readFileSync(ecb.file()).fill(7, 60, 64))
    ];
    ecb.run('index');
    for (const damage of damages) {
        damage();
        expectAllFound(ecb.run('find', 'everywhere'));
    }
    // As after a kill, when only SQLite can tell.
    for (const damage of damages.slice(0, 3)) {
        rmSync(ecb.file('index.sqlite.seal'));
        damage();
        expectAllFound(ecb.run('find', 'everywhere'));
    }
});

test('without room or right to write, index says so and find still answers', async ({ ecb, tree }) => {
    writeLargeTree(tree);
    // A limit on the size of files fails a write as a full disk does.
    const onFullDisk = (...args) => {
        const [program, rest, options] = ecb.command(args);
        return spawnSync('sh', ['-c', 'ulimit -f 400; exec "$@"', 'sh', program, ...rest], options);
    };
    expect(onFullDisk('index')).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^ecb: the index .* cannot be written: .*disk/)
    });
    expectAllFound(onFullDisk('find', 'everywhere'));
    expectAllFound(ecb.run('find', 'everywhere'));

    rmSync(ecb.cache, { recursive: true });
    mkdirSync(ecb.cache, { mode: 0o500 });
    expect(ecb.run('find', 'name_1_1')).toMatchObject({
        status: 0,
        stderr: expect.stringMatching(/cannot be written: permission denied\n$/)
    });
});

test('a terminal gets a bar for long work, and none for quick work', async ({ ecb, tree }) => {
    const inTerminal = async seconds => {
        const terminal = spawnInTerminal(
            ...ecb.command(['index', '--rebuild'], { ECB_PROGRESS_SECONDS: seconds, TERM: 'xterm' })
        );
        let output = '';
        terminal.onData(data => (output += data));
        await expect.poll(() => output).toContain('source files');
        return output;
    };
    tree.write('a.c', 'int a;');
    expect(await inTerminal('0')).toMatch(/\[#{24}\] Indexing shop… 100 %.*Indexing shop… done\r\n\d+ source files/s);
    expect(await inTerminal('60')).toMatch(/^\d+ source files/);
});

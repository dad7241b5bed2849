import { digestOf, Engine, MAX_RESULTS, WorkerFailure } from '@ecb/engine';
import { indexFileOf, updateIndex } from '@ecb/index';
import iconv from 'iconv-lite';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { engineOn } from '../../../test/support/engine-tree';
import { quietly, scratchTree } from '../../../test/support/marked-tree';
import { scratchHome } from '../../../test/support/scratch-git';

const ROOT = path.resolve(__dirname, '../../..');
const FILES = { 'a.c': 'int area(void) { return 1; }\n', 'b.c': 'int twice(void) { return area() + area(); }\n' };
const COMMAND = { isCommand: true };
const causes = ({ gaps }) => gaps.map(gap => gap.cause);
const insertAt = (line, text) => [{ range: { start: { line, character: 0 }, end: { line, character: 0 } }, text }];

test('the script in docs/extending.md has twenty lines, and prints a definition', () => {
    const [, script] = /```js\n(.*?)```/s.exec(readFileSync(path.join(ROOT, 'docs/extending.md'), 'utf8'));
    const tree = scratchTree();
    tree.write('lib/queue.c', '\nint queue_length(void *queue) { return 0; }\n');
    expect(script.trimEnd().split('\n')).toHaveLength(20);
    expect(String(execFileSync(process.execPath, ['-', tree.root], { cwd: ROOT, input: script }))).toBe(
        'lib/queue.c:2: queue_length\n'
    );
});

describe.each([
    ['in processes', {}],
    ["in a command's thread", COMMAND]
])('%s', (_, options) => {
    test('an open text stands in for its file in every question, until it is closed', async () => {
        const { engine, at, definitions, hits, root } = await engineOn(FILES, {}, options);
        const everyAnswer = async () => [
            await definitions('area'),
            (await hits('referencesTo', 'area')).places,
            (await hits('definitionsMatching', { source: '^a', flags: '' })).places,
            (await hits('search', { pattern: { text: 'area(v' }, folders: [root] })).places,
            (await engine.ask('outline', [at('a.c')])).value.outline.tags.map(tag => tag.selectionRange.start.line + 1)
        ];
        const expected = line => [
            [`a.c:${line}:5`],
            [`a.c:${line}:5`, 'b.c:1:26', 'b.c:1:35'],
            [`a.c:${line}:5`],
            [`a.c:${line}:5`],
            [line]
        ];
        await engine.whenIndexed();
        engine.open(at('a.c'), `\r\n${FILES['a.c']}`);
        expect(await everyAnswer()).toEqual(expected(2));
        engine.edit(at('a.c'), insertAt(0, '\n'));
        expect(await everyAnswer()).toEqual(expected(3));
        engine.close(at('a.c'));
        expect(await everyAnswer()).toEqual(expected(1));
    });

    test('an index that is damaged or gone is repaired', async () => {
        const { engine, root, definitions, hits } = await engineOn(FILES, {}, options);
        await engine.whenIndexed();
        const file = indexFileOf(root);
        for (const spoil of [() => writeFileSync(file, Buffer.alloc(statSync(file).size, 7)), () => rmSync(file)]) {
            spoil();
            const first = await hits('definitionsMatching', { source: 'area', flags: '' });
            expect([first.places, causes(first)]).toEqual(options.isCommand ? [['a.c:1:5'], []] : [[], ['indexing']]);
            await engine.whenIndexed();
            expect(await definitions('area')).toEqual(['a.c:1:5']);
        }
    });
});

test.each([
    ['has begun to build it anew', true, () => undefined],
    ['has taken files out to read them again', false, writer => writer.remove([...writer.knownFiles().values()])]
])('a command does not answer from an index in which another process %s', async (_, rebuild, change) => {
    const { engine, root, definitions } = await engineOn(FILES, {}, COMMAND);
    await engine.whenIndexed();
    const stopHalfway = async writer => {
        change(writer);
        writer.commit();
        throw new Error('stopped halfway');
    };
    await expect(updateIndex(root, { ...quietly(), rebuild }, stopHalfway)).rejects.toThrow('stopped halfway');
    expect(await definitions('area')).toEqual(['a.c:1:5']);
});

test('it mends an index that is rubbish or has lost its folder, and turns to one that another engine has built anew', async () => {
    const { engine, root, write, definitions } = await engineOn(FILES);
    const folder = path.dirname(indexFileOf(root));
    const makeRubbish = () => {
        readdirSync(folder).forEach(name => name.startsWith('index') && rmSync(path.join(folder, name)));
        writeFileSync(indexFileOf(root), 'rubbish'.repeat(999));
    };
    for (const spoil of [makeRubbish, () => rmSync(folder, { recursive: true })]) {
        await engine.whenIndexed();
        spoil();
        await expect.poll(() => definitions('area'), { timeout: 30_000 }).toEqual(['a.c:1:5']);
    }
    await engine.whenIndexed();
    write('c.c', 'int side;');
    const command = new Engine({ trees: [root] }, COMMAND);
    await command.updateIndex(true).finally(() => command.dispose());
    expect(await definitions('side')).toEqual(['c.c:1:5']);
});

describe('encodings', () => {
    // The file declares the wrong encoding, in which the comment has two characters more.
    const text = '/* 表示 */ int shown;\n';
    const files = { 'a.c': Buffer.concat([iconv.encode(text, 'shiftjis'), Buffer.from('/* -*- coding: latin-1 -*- */')]) };
    const whole = `${text}/* -*- coding: latin-1 -*- */`;

    test('after a user corrects the encoding of a saved file, navigation and search read it as the editor does', async () => {
        const { engine, at, definitions, hits, root } = await engineOn(files, {}, COMMAND);
        const guessed = (await engine.ask('textOf', [at('a.c')])).value.text;
        expect(await engine.openSaved(at('a.c'), digestOf(guessed), 'c')).toBe(true);
        expect(await definitions('shown')).toEqual(['a.c:1:16']);

        expect(await engine.openSaved(at('a.c'), digestOf(whole), 'c')).toBe(false);
        engine.open(at('a.c'), whole, 'c');
        expect(await definitions('shown')).toEqual(['a.c:1:14']);
        expect((await hits('search', { pattern: { text: '表示' }, folders: [root] })).places).toEqual(['a.c:1:4']);
    });

    test('an encoding that is set for all files counts for the index, the references and the search', async () => {
        const { engine, definitions, hits, root } = await engineOn(files, {}, COMMAND);
        expect(await definitions('shown')).toEqual(['a.c:1:16']);
        engine.configure({ encoding: 'shiftjis' });
        expect(await definitions('shown')).toEqual(['a.c:1:14']);
        expect((await hits('referencesTo', 'shown')).places).toEqual(['a.c:1:14']);
        expect((await hits('search', { pattern: { text: '表示' }, folders: [root] })).places).toEqual(['a.c:1:4']);
        engine.configure({ encoding: undefined });
        expect(await definitions('shown')).toEqual(['a.c:1:16']);
    });
});

test('a saved document leaves the word to its file, unless the user has given it another language', async () => {
    const { engine, at, write, definitions } = await engineOn({ 'a.c': 'int area;\n', 'b.txt': 'int side;\n' }, {}, COMMAND);
    await engine.openSaved(at('a.c'), digestOf('int area;\n'), 'c');
    await engine.openSaved(at('b.txt'), digestOf('int side;\n'), 'c');
    await engine.whenIndexed();
    write('a.c', '\nint area;\n');
    expect([await definitions('area'), await definitions('side')]).toEqual([['a.c:2:5'], ['b.txt:1:5']]);
});

test('changed files are indexed again, and the listener hears of it', async () => {
    const heard = [];
    const { engine, at, write, definitions } = await engineOn(
        FILES,
        {},
        { onIndexStatus: status => heard.push(status.isComplete) }
    );
    await engine.whenIndexed();
    expect([heard[0], heard.at(-1)]).toEqual([false, true]);
    write('c.c', 'int side;');
    engine.filesChanged([at('c.c')]);
    await expect.poll(() => definitions('side'), { timeout: 30_000 }).toEqual(['c.c:1:5']);
});

test('an answer says why it may be incomplete', async () => {
    const { engine, at, root, hits } = await engineOn({ ...FILES, 'huge.c': 'int x;'.repeat(100) });
    const gapsOf = async (limit = 10) => (await engine.ask('namesLike', ['', limit])).gaps;
    truncateSync(at('huge.c'), 2 ** 28);
    engine.pauseIndex();
    expect(await engine.ask('definitionsNamed', ['area', ''])).toMatchObject({
        isComplete: false,
        gaps: [{ cause: 'indexing' }]
    });

    await engine.updateIndex();
    const leftOut = { cause: 'left-out', message: expect.stringContaining('huge.c: larger than') };
    expect(await gapsOf()).toEqual([leftOut]);
    expect((await hits('search', { pattern: { text: 'x' }, folders: [root] })).gaps).toEqual([leftOut]);

    rmSync(at('huge.c'));
    await engine.updateIndex();
    expect(await engine.ask('namesLike', ['', 10])).toMatchObject({ isComplete: true, gaps: [] });
    expect(await gapsOf(1)).toMatchObject([{ cause: 'limit' }]);

    engine.configure({ tagsFiles: [at('TAGS')] });
    await engine.whenIndexed();
    expect(await gapsOf()).toEqual([{ cause: 'not-indexed', message: `Not indexed: ${at('TAGS')}: no such file or directory.` }]);
    engine.configure({ trees: [], tagsFiles: [] });
    expect(await gapsOf()).toEqual([{ cause: 'not-indexed', message: 'No folder is indexed.' }]);
});

test('a question about a file that cannot be read says so', async () => {
    const { engine, at } = await engineOn(FILES, {}, COMMAND);
    for (const question of ['definitionsAt', 'referencesAt', 'completionsAt']) {
        expect((await engine.ask(question, [{ path: at('gone.c'), line: 0, character: 0 }])).gaps).toEqual([
            { cause: 'failed', message: `${at('gone.c')} cannot be read as source code.` }
        ]);
    }
});

test('a name needs no file to start from, and a search without a scope reads the trees', async () => {
    const { engine, hits } = await engineOn({ 'a.c': 'int area;', 'b.c': 'int area;' }, {}, COMMAND);
    expect((await engine.ask('definitionsNamed', ['area'])).value.candidates).toHaveLength(2);
    expect((await hits('search', { pattern: { text: 'area' } })).places.sort()).toEqual(['a.c:1:5', 'b.c:1:5']);
});

test('wrong use is refused with its cause', async () => {
    const { engine, at } = await engineOn(FILES, {}, COMMAND);
    await expect(engine.ask('nope', [])).rejects.toThrow('The engine has no question nope.');
    await expect(engine.ask('toString', [])).rejects.toThrow('The engine has no question toString.');
    await expect(engine.ask('namesLike', ['a'])).rejects.toThrow('the greatest number of results');
    await expect(engine.ask('symbolsLike', ['a'])).rejects.toThrow('the greatest number of results');
    await expect(engine.ask('relatedTo', [{ path: at('a.c') }, 'friends'])).rejects.toThrow('no relation friends, only callers');
    expect(() => engine.configure({ encoding: 'bogus' })).toThrow('There is no encoding bogus.');
});

test('a question that needs no worker can be cancelled too', async () => {
    const { engine, at } = await engineOn(FILES, { trees: [] });
    const controller = new AbortController();
    const answer = engine.ask('textOf', [at('a.c')], { signal: controller.signal });
    controller.abort('enough');
    await expect(answer).rejects.toBe('enough');
});

test('a search streams, can be cancelled even in a regexp that never ends, and leaves the engine working', async () => {
    const { engine, root, at, hits } = await engineOn({ 'a.txt': 'ab', 'b.txt': `${'a'.repeat(100)} b` }, { trees: [] });
    const controller = new AbortController();
    const request = { pattern: { text: '(a+)+b', isRegexp: true }, files: [at('a.txt'), at('b.txt')] };
    const search = engine.ask('search', [request], { signal: controller.signal, onHits: () => controller.abort('enough') });
    await expect(search).rejects.toBe('enough');
    expect((await hits('search', { pattern: { text: 'ab' }, folders: [root] })).places).toEqual(['a.txt:1:1']);
});

test('references reach past the limit of a list, and a regexp for names that runs away fails with its cause', async () => {
    const files = { 'many.c': `int crowd[] = {\n${'crowd, crowd,\n'.repeat(50_001)}};`, 'long.c': `int ${'a'.repeat(60)}_;` };
    const { engine, hits } = await engineOn(files);
    await engine.whenIndexed();
    expect((await hits('referencesTo', 'crowd')).places.length).toBeGreaterThan(MAX_RESULTS);
    await expect(hits('definitionsMatching', { source: '^(a+)+$', flags: '' })).rejects.toThrow(
        'ran past the limit of 3 seconds'
    );
});

test('a file with very many matches comes in parts', async () => {
    const { engine, root } = await engineOn({ 'a.txt': 'x\n'.repeat(7000) }, { trees: [] }, COMMAND);
    const parts = [];
    await engine.ask('search', [{ pattern: { text: 'x' }, folders: [root] }], { onHits: some => parts.push(...some) });
    expect(parts.map(({ hits, continues }) => [hits.length, continues])).toEqual([
        [3000, true],
        [3000, true],
        [1000, false]
    ]);
});

test.runIf(process.platform === 'linux')(
    'a lookup process that is killed fails its question, and the next one knows the open texts',
    async () => {
        const { engine, at, definitions } = await engineOn(FILES);
        await engine.whenIndexed();
        engine.open(at('new.c'), 'int side;');
        expect(await definitions('side')).toEqual(['new.c:1:5']);
        const children = readFileSync(`/proc/self/task/${process.pid}/children`, 'utf8').trim().split(' ');
        const lookup = Number(children.find(pid => readFileSync(`/proc/${pid}/cmdline`, 'utf8').includes('lookup-process')));
        process.kill(lookup, 'SIGKILL');
        await expect(definitions('side')).rejects.toEqual(
            new WorkerFailure('crashed', 'the process that looks names up failed: it was ended by SIGKILL')
        );
        expect(await definitions('side')).toEqual(['new.c:1:5']);
    }
);

test('it gives the state of a working copy, or says that there is none', async () => {
    const { engine, root } = await engineOn({}, { trees: [] });
    const home = scratchHome();
    home.commit('r', { 'a.c': '', 'sub/b.c': '' });
    home.write({ 'r/a.c': 'changed', 'r/sub/b.c': 'changed' });
    const { value } = await engine.ask('copyState', [home.at('r/sub')]);
    expect(value).toMatchObject({ copy: { system: 'git' }, changes: [{ path: 'sub/b.c', state: 'edited' }] });
    expect((await engine.ask('copyState', [root])).gaps).toEqual([
        { cause: 'failed', message: `${root} is in no working copy.` }
    ]);
});

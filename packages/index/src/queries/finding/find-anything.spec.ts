import { fillFromTagsFile, findAnything, Lookup, previewOf, symbolsLike, updateIndex } from '@ecb/index';
import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { markedTree, quietly, scratchTree, settle } from '../../../../../test/support/marked-tree';

const FILES = {
    '.gitignore': 'build',
    'build/made.c': 'int made;',
    'include/uv.h': 'int uv_timer_start(void);\nstruct timer { int start; };',
    'src/timer.c': 'int uv_timer_start(void) {}\nint uv_timer_stop(void) {}',
    'src/unix/core.c': 'int uv_run(void) { uv_timer_start(); }\nint close_all(void) {}',
    'src/win/core.c': 'int uv_run(void) { uv_timer_start(); }',
    'test/test-timer.c': 'int uv_timer_spin(void) {}',
    'geo/Shape.java': 'package geo;\nclass Shape {\n  int area() {}\n  int area(int scale) {}\n}\nclass Ring { int area() {} }',
    'pkg/util/text.go': 'package util\nfunc Trim() {}',
    'lib/paths.py': 'def join(): pass\nclass Tree:\n  def __init__(self):\n    self.root = 1',
    'include/req.h': '#define FIELDS int status;\nstruct req { FIELDS };',
    'my notes/to do.txt': 'nothing'
};

async function found(lookup, text, options = {}) {
    const { findings } = await findAnything(lookup, text, { listing: {}, ...options });
    return findings.map(({ shownPath, definition, position = definition }) =>
        [definition?.name, shownPath + (position ? `:${position.line + 1}` : '')].filter(Boolean).join(' ')
    );
}

test('one text finds files, definitions and lines', async () => {
    const tree = await markedTree(FILES);
    const expected = {
        uvts: 'uv_timer_start src/timer.c:1',
        'TIMER START': 'uv_timer_start src/timer.c:1',
        'timer->start': 'start include/uv.h:2',
        'struct timer': 'timer include/uv.h:2',
        'Ring::area': 'area geo/Shape.java:6',
        'ring area': 'area geo/Shape.java:6',
        'geo.Ring.': 'area geo/Shape.java:6',
        'util.Trim': 'Trim pkg/util/text.go:2',
        'paths.join': 'join lib/paths.py:1',
        'Tree.ro': 'root lib/paths.py:4',
        'req->status': 'status include/req.h:1',
        'win run': 'uv_run src/win/core.c:1',
        Shape: 'Shape geo/Shape.java:2',
        'Shape.java': 'geo/Shape.java',
        'win core': 'src/win/core.c',
        's/w/co': 'src/win/core.c',
        'win\\core.c': 'src/win/core.c',
        'pkg/': 'pkg/util/text.go',
        'to do': 'my notes/to do.txt',
        'my notes/to do.txt:1': 'my notes/to do.txt:1',
        'win/core.c:1:5': 'src/win/core.c:1',
        '/ci/job/src/win/core.c:1:5: error: no': 'src/win/core.c:1',
        [tree.at('build/made.c')]: 'build/made.c'
    };
    const firsts = {};
    for (const text of Object.keys(expected)) {
        firsts[text] = (await found(tree.lookup(), text))[0];
    }
    expect(firsts).toEqual(expected);
    expect(await found(tree.lookup(), 'core.c')).toHaveLength(2);
    expect(await found(tree.lookup(), 'Shape.area')).toEqual([
        'area geo/Shape.java:3',
        'area geo/Shape.java:4',
        'area geo/Shape.java:6'
    ]);
    const [{ matched }] = (await findAnything(tree.lookup(), 'Rin.ar')).findings;
    expect(matched).toEqual({ name: [[0, 2]], scope: [[4, 7]], path: [] });
});

test('used, near and chosen definitions come first, and tests and prototypes last', async () => {
    const tree = await markedTree(FILES);
    const names = async options => (await found(tree.lookup(), 'uv_timer_s', options)).map(row => row.slice('uv_timer_'.length));
    expect(await names()).toEqual([
        'start src/timer.c:1',
        'stop src/timer.c:2',
        'start include/uv.h:1',
        'spin test/test-timer.c:1'
    ]);
    expect((await names({ chosen: [{ path: tree.at('src/timer.c'), name: 'uv_timer_stop' }] }))[0]).toBe('stop src/timer.c:2');
    expect(await names({ onePerName: true })).toHaveLength(3);
    for (const folder of ['unix', 'win']) {
        const file = `src/${folder}/core.c`;
        expect((await found(tree.lookup(), 'uv_run', { from: tree.at(`src/${folder}/x.c`) }))[0]).toBe(`uv_run ${file}:1`);
        expect((await found(tree.lookup(), 'core.c:9', { visited: [tree.at(file)] }))[0]).toBe(`${file}:9`);
    }
    expect((await symbolsLike(tree.lookup(), 'uvts', '', 1)).map(({ name }) => name)).toEqual(['uv_timer_start']);
});

test('an answer says what it lacks', async () => {
    const tree = await markedTree(FILES);
    const ask = (text, options) => findAnything(tree.lookup(), text, options);
    expect([(await ask('uv', { limit: 2 })).isCut, (await ask('uv')).isCut]).toEqual([true, false]);
    expect((await ask('/other/core.c', { listing: {} })).remarks).toEqual([expect.stringMatching('No file has this path')]);
    expect((await ask(tree.at('src/timer.c'), { listing: {} })).remarks).toEqual([]);
    expect((await ask('x', { listing: { folders: [tree.at('gone')] } })).remarks).toEqual([
        expect.stringMatching(/gone: .*no such/i)
    ]);
    expect(await found(tree.lookup(), 'made')).toEqual([]);
    expect(await found(tree.lookup(), 'made', { listing: { listsIgnored: true } })).toEqual(['build/made.c']);
    expect(await found(tree.lookup(), 'core.c', { listing: { excludes: ['**/win'] } })).toEqual(['src/unix/core.c']);
    await expect(ask('a', { limit: 0 })).rejects.toThrow('at least 1');
});

test('the names follow the index, unsaved texts and tags files', async () => {
    const tree = await markedTree({ 'a.c': 'int old_name;', 'b.c': 'int kept_name;' });
    const names = () => found(tree.lookup(), 'name').then(rows => rows.sort());
    expect(await names()).toEqual(['kept_name b.c:1', 'old_name a.c:1']);
    tree.write('a.c', '\nint new_name;');
    await settle();
    await updateIndex(tree.root, quietly());
    tree.catalog.refresh();
    tree.catalog.sources.setEditorText(tree.at('b.c'), { text: 'int typed_name;', languageId: 'c' });
    expect(await names()).toEqual(['new_name a.c:2', 'typed_name b.c:1']);

    tree.write('tags', 'far_name\tx.zig\t3;"\tf\nnew_name\ta.c\t2;"\tv\n');
    await updateIndex(tree.at('tags'), quietly(), fillFromTagsFile);
    const withTags = new Lookup(tree.open(undefined, [tree.at('tags')]));
    expect((await found(withTags, 'name')).sort()).toEqual(['far_name x.zig:3', 'kept_name b.c:1', 'new_name a.c:2']);
});

test('an index of several parts answers early from the starts of names, and then from within them', async () => {
    const tree = scratchTree();
    const lines = Array.from({ length: 200_000 }, (_, number) => `filler_${number}\tx.c\t${number + 1}\n`);
    tree.write('tags', ['timer\tx.c\t1\n', ...lines, 'uv_timer_start\tx.c\t2\n'].join(''));
    await updateIndex(tree.at('tags'), quietly(), fillFromTagsFile);
    const lookup = new Lookup(tree.open(undefined, [tree.at('tags')]));
    const lists = [];
    const note = ({ findings }) => lists.push(findings.map(({ definition }) => definition.name));
    const cancelling = new AbortController();
    const onInterim = early => (note(early), cancelling.abort(new Error('the next key')));
    await expect(findAnything(lookup, 'timer', {}, { signal: cancelling.signal, onInterim })).rejects.toThrow('the next key');
    note(await findAnything(lookup, 'timer'));
    expect(lists).toEqual([['timer'], ['timer', 'uv_timer_start']]);
});

test('a preview has the lines around a definition, also after it has moved', async () => {
    const tree = await markedTree({
        'a.c': 'int first;\n\n/*\n * One\n * Two\n * Three\n */\nint second;\n',
        'b.bin': '\0\0\x01\0'
    });
    const [{ path, definition }] = (await findAnything(tree.lookup(), 'second')).findings;
    const preview = await previewOf(tree.lookup(), path, definition);
    expect([preview.firstLine, preview.lines[0], preview.line]).toEqual([2, '/*', 7]);
    tree.write('a.c', 'int first;\r\nint second;');
    expect(await previewOf(tree.lookup(), path, definition)).toEqual({
        lines: ['int first;', 'int second;'],
        firstLine: 0,
        line: 1
    });
    expect((await previewOf(tree.lookup(), path, { line: 99, character: 0 })).line).toBe(1);
    rmSync(path);
    expect([await previewOf(tree.lookup(), path), await previewOf(tree.lookup(), tree.at('b.bin'))]).toEqual([
        undefined,
        undefined
    ]);
});

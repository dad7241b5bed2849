import { expect, test } from 'vitest';
import { engineOn } from '../../../../test/support/engine-tree';
import { callPath } from './call-path';
import { find } from './find';
import { Inquiry } from './inquiry';
import { parseFrom } from './names';

const TREE = {
    'io.c': [
        '#include <stdio.h>',
        'struct ops { int (*read)(void); int size; };',
        'struct page { int size; };',
        'static int disk_read(void) { return 1; }',
        'struct ops disk = { .read = disk_read };',
        'int load(struct ops *ops, struct page *page) {',
        '    ops->size = page->size;',
        '    puts("loading");',
        '    return ops->read();',
        '}',
        'int main(void) { return load(&disk, 0); }'
    ].join('\n'),
    'hooks.c': 'struct hooks { void (*stop)(void); };\nvoid halt(void) {}\nstruct hooks all = { .stop = halt };',
    'run.rb': 'def sprint\nend',
    'box.ts': 'class Box {}\nnew Box().nope;',
    'shapes.py': [
        'from os import getcwd',
        'class Shape:',
        '    def area(self): pass',
        'class Square(Shape):',
        '    def area(self): return getcwd()',
        'class Field:',
        '    def area(self): pass',
        'def guess(thing): return thing.area()',
        'def draw(shape: Shape): return shape.area()',
        'def both(field: Field, thing): return field.area() + thing.area()'
    ].join('\n')
};

/** Runs the commands on one tree. Each gives the lines of its stdout, followed by its notices after `ecb:`. */
async function commands() {
    const tree = await engineOn(TREE, {}, { isCommand: true });
    const run = async work => {
        const notices = [];
        let output = '';
        await work(new Inquiry(tree.engine, tree.root, notice => notices.push(`ecb: ${notice}`)), text => (output += text));
        return [...output.replaceAll(`${tree.root}/`, '').split('\n').slice(0, -1), ...notices];
    };
    const plain = (name, { from, ...options } = {}) =>
        run((inquiry, write) => find(inquiry, name, { ...options, from: from && parseFrom(tree.at(from)) }, write));
    const summary = ({ line, column, name, certainty, access, via }) =>
        [`${line}:${column}`, name, certainty, access, via].filter(Boolean).join(' ');
    return {
        plain,
        rows: async (name, options) =>
            (await plain(name, { ...options, json: true })).map(line => (line[0] === '{' ? summary(JSON.parse(line)) : line)),
        path: (from, to, options = {}) => run((inquiry, write) => callPath(inquiry, [from, to], options, write))
    };
}

test('references with --from are those of one symbol, and can be filtered and cut', async () => {
    const { rows, plain } = await commands();
    const uses = (name, from, options) => rows(name, { references: true, from, ...options });
    expect(await uses('size', 'io.c:7')).toEqual(['2:37 size certain declaration', '7:10 size certain write']);
    expect(await uses('size', 'io.c:7:25')).toEqual(['3:19 size certain declaration', '7:23 size certain read']);
    expect(await uses('ops.size', 'io.c:7', { access: ['write'] })).toEqual(['7:10 size certain write']);
    expect(await uses('size', undefined, { access: ['write'] })).toEqual(['7:10 size possible write']);
    expect(await uses('size', 'io.c:7', { limit: 1 })).toEqual([
        '2:37 size certain declaration',
        'ecb: --limit cut the list after 1 of 2 rows'
    ]);

    const calls = { references: true, from: 'shapes.py:3', access: ['call'] };
    expect(await plain('area', calls)).toEqual([
        'shapes.py:9:38: def draw(shape: Shape): return shape.area()',
        'shapes.py:8:32: def guess(thing): return thing.area()',
        'shapes.py:10:60: def both(field: Field, thing): return field.area() + thing.area()',
        'ecb: rows 2-3 of 3 are only possible'
    ]);
    expect(await rows('area', { ...calls, certain: true })).toEqual(['9:38 area certain call']);
    expect(await uses('area', undefined, { certain: true })).toEqual([
        expect.stringMatching(/leaves out 7 possible rows.*--from/)
    ]);
});

test('a definition is certain or possible, or lies outside the tree', async () => {
    const { rows, plain } = await commands();
    expect(await rows('Square.area')).toEqual(['5:9 area certain declaration']);
    expect(await rows('area', { from: 'shapes.py:9' })).toEqual(['3:9 area certain declaration']);
    expect((await plain('area', { from: 'shapes.py:8' })).at(-1)).toBe('ecb: these rows are only possible');
    expect(await plain('getcwd', { from: 'shapes.py:5' })).toContainEqual(
        expect.stringMatching(/^ecb: getcwd is defined outside the tree \(from .*os/)
    );
});

test('callers are listed at their calls, and other relations at their definitions', async () => {
    const { rows } = await commands();
    expect(await rows('load', { callers: true })).toEqual(['11:25 main certain call']);
    expect(await rows('Field.area', { callers: true })).toEqual([
        '10:45 both certain call',
        '8:32 guess possible call',
        '10:60 both possible call'
    ]);
    expect(await rows('disk_read', { callers: true, access: ['call'] })).toEqual([
        expect.stringMatching(/^9:17 load \w+ call ops.read$/)
    ]);
    expect(await rows('load', { callees: true })).toEqual([
        expect.stringMatching(/^2:20 read certain declaration/),
        expect.stringMatching(/^4:12 disk_read \w+ declaration ops.read$/),
        'ecb: no definition in the tree was found for these callees: puts'
    ]);
    expect(await rows('Shape.area', { implementations: true })).toEqual(['5:9 area certain declaration']);
    expect(await rows('Shape', { subtypes: true })).toEqual(['4:7 Square certain declaration']);
    expect(await rows('Square', { supertypes: true, from: 'shapes.py:4' })).toEqual(['2:7 Shape certain declaration']);
    expect(await rows('nowhere', { callers: true })).toEqual(['ecb: no definition of nowhere was found in the tree']);
});

test('an empty answer says why, unless a mere name has no match', async () => {
    const { plain } = await commands();
    for (const [name, options, notice] of [
        ['main', { callers: true }, 'no callers of main were found in the tree; --references lists any other uses'],
        [
            'halt',
            { callers: true },
            'halt is stored in hooks.stop, but no call of it or through such a field was found in the tree'
        ],
        ['sprint', { callers: true }, 'ECB knows no calls in the language of sprint; --references lists the uses of the name'],
        ['halt', { callees: true }, 'no callees of halt were found in the tree'],
        ['load', { subtypes: true }, 'load is a function, and only a type has subtypes'],
        [
            'load',
            { implementations: true },
            'load is a function outside any type, and only a type, a method or a field has implementations'
        ],
        ['Field.area', { implementations: true }, 'no implementations of Field.area were found in the tree'],
        ['Shape', { supertypes: true }, 'no supertypes of Shape were found in the tree'],
        [
            'size',
            { references: true, from: 'io.c:7', access: ['call'] },
            '--access leaves out every row, since their access is declaration or write'
        ],
        ['nope', { from: 'box.ts:2' }, 'no definition was found in the tree for what nope means there'],
        ['nope', { from: 'box.ts:2', callers: true }, 'no definition was found in the tree for what nope means there'],
        ['nowhere', {}],
        ['nowhere', { references: true }]
    ]) {
        expect.soft(await plain(name, options)).toEqual(notice ? [`ecb: ${notice}`] : []);
    }
});

test('a path names each function and the call that leads to it', async () => {
    const { path } = await commands();
    expect(await path('main', 'load')).toEqual(['io.c:11:5: main', 'io.c:6:5: load, called at io.c:11']);
    expect((await path('main', 'disk_read', { json: true })).map(JSON.parse)).toMatchObject([
        {
            steps: [
                { name: 'main', file: 'io.c', line: 11, certainty: 'certain' },
                { name: 'load', file: 'io.c', line: 6, call: { line: 11 } },
                { name: 'disk_read', file: 'io.c', line: 4, via: 'ops.read' }
            ]
        }
    ]);
    expect(await path('load', 'main')).toEqual(['ecb: no chain of calls was found from load to main']);
});

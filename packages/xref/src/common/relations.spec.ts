import { identityOf } from '@ecb/index/lib/model/definition';
import path from 'node:path';
import { expect, test } from 'vitest';
import { geometryEngine } from '../../../../test/support/engine-tree';
import { relationGraph } from './relation-graph';
import { nameOf, placesOf } from './relation-names';
import { bucketRows, definitionRow, relatedRows } from './relation-rows';

const LOOKS = { lookOf: ({ name }) => ({ name }), shortPlace: place => `${path.basename(place.path)}:${place.line + 1}` };

async function relationsAt(text, file, changed = {}) {
    const { ask, placeOf } = await geometryEngine(changed);
    const subjects = await ask('subjectsAt', placeOf(text, file));
    const childrenOf = async row => relatedRows(row, await ask('relatedTo', row.chain.at(-1), row.relation), LOOKS);
    const buckets = {};
    for (const bucket of bucketRows(subjects)) {
        buckets[bucket.name] = await childrenOf(bucket);
    }
    /** Draws again until every list that the graph asks for is there, as the widget does. */
    const graph = async (subject, relations, depth = 1, toggled = []) => {
        const loaded = new Map();
        for (;;) {
            const wanted = [];
            const related = (definition, relation) =>
                loaded.get(relation + identityOf(definition)) ?? void wanted.push([definition, relation]);
            const drawn = relationGraph(subject, relations, { depth, toggled: new Map(toggled) }, related);
            expect(drawn.isSearching).toBe(wanted.length > 0);
            expect(wanted.length).toBeLessThanOrEqual(4);
            if (!drawn.isSearching) {
                return drawn;
            }
            for (const [definition, relation] of wanted) {
                loaded.set(relation + identityOf(definition), await ask('relatedTo', definition, relation));
            }
        }
    };
    const outline = Object.entries(buckets).map(([name, rows]) => `${name}: ${rows.map(row => row.name).join(' ')}`);
    return { subjects, buckets, outline, childrenOf, graph };
}

test.each([
    [
        'int |walk',
        'geo/shape.cpp',
        [
            'Callers: Shape.area descend main twin',
            'Callees: descend',
            'Stored In: None',
            'Includes: shape.hpp',
            'Included By: None'
        ]
    ],
    [
        'int |main',
        'main.cpp',
        ['Callers: None', 'Callees: Shape.area walk twin nowhere', 'Stored In: None', 'Includes: shape.hpp', 'Included By: None']
    ],
    [
        'class |Shape',
        'geo/shape.hpp',
        ['Supertypes: Base', 'Subtypes: None', 'Includes: base.hpp', 'Included By: shape.cpp main.cpp']
    ],
    ['class |Base', 'geo/base.hpp', ['Supertypes: None', 'Subtypes: Shape', 'Includes: None', 'Included By: shape.hpp']]
])('the rows at %s', async (text, file, expected) => {
    expect((await relationsAt(text, file)).outline).toEqual(expected);
});

test('a guess is marked in its row, its box and its arrow', async () => {
    const files = { 'a.py': 'class A:\n    def spin(self): pass\nclass B:\n    def spin(self): pass\ndef use(x): x.spin()\n' };
    const { subjects, buckets, graph } = await relationsAt('|spin', 'a.py', files);
    expect(buckets.Callers).toMatchObject([{ name: 'use', note: 'possible, a.py:5', signs: ['question'], expandable: true }]);
    expect(await graph(subjects.function, ['callers'])).toMatchObject({
        nodes: [{ detail: '' }, { detail: 'possible' }],
        edges: [{ isPossible: true }]
    });
});

test('a cycle and a name outside the tree are marked, and do not expand', async () => {
    const { buckets, childrenOf } = await relationsAt('int |walk', 'geo/shape.cpp');
    const [, descend, main] = buckets.Callers;
    expect(await childrenOf(descend)).toMatchObject([{ name: 'walk', note: 'cycle, shape.cpp:7', expandable: false }]);
    const callees = await childrenOf({ ...main, relation: 'callees' });
    expect(callees.at(-1)).toMatchObject({ name: 'nowhere', note: 'not in the tree', dimmed: true, expandable: false });
});

test('a caller leads to its call, and a callee to its definition', async () => {
    const { buckets } = await relationsAt('int |walk', 'geo/shape.cpp');
    const targetsOf = ({ related, relation }) =>
        Object.values(placesOf(related, relation))
            .flat()
            .map(place => `${LOOKS.shortPlace(place)}:${place.character + 1}`);
    expect(targetsOf(buckets.Callers[2])).toEqual(['main.cpp:5:12', 'main.cpp:2:5']);
    expect(targetsOf(buckets.Callees[0])).toEqual(['shape.cpp:5:5', 'shape.cpp:7:12']);
});

test.each([
    [undefined, 'Searching…'],
    ['it crashed', 'The search has failed: it crashed'],
    [{ items: [], isCut: true }, 'Only the nearest are listed']
])('a list that is %j says so', (loaded, message) => {
    const chain = [{ path: '/a.c', line: 0, character: 0, name: 'f', kind: 'function' }];
    expect(relatedRows({ key: 'callers', relation: 'callers', chain }, loaded, LOOKS)).toMatchObject([
        { name: message, dimmed: true }
    ]);
});

test('the graph grows where it is opened, and to its depth but for what is closed', async () => {
    const { subjects, graph } = await relationsAt('Shape::|area', 'geo/shape.cpp');
    const arrows = ({ nodes, edges }) =>
        edges.map(({ from, to }) => [from, to].map(end => nodes.find(({ id }) => id === end).label).join(' > '));
    const calls = async (...reach) => arrows(await graph(subjects.function, ['callers', 'callees'], ...reach));
    const near = ['main > Shape.area', 'Shape.area > walk'];
    const { nodes, edges } = await graph(subjects.function, ['callers', 'callees']);
    expect(await calls()).toEqual(near);
    expect(await calls(1, [[nodes[2].id, true]])).toEqual([...near, 'walk > descend']);
    expect(await calls(2)).toEqual([...near, 'walk > descend']);
    expect(await calls(3)).toEqual([...near, 'walk > descend', 'descend > walk']);
    expect(await calls(3, [[nodes[2].id, false]])).toEqual(near);
    expect(edges[1].place.line).toBe(subjects.function.line + 1);
    expect(arrows(await graph(subjects.file, ['includedBy', 'includes']))).toEqual(['shape.cpp > shape.hpp']);
});

test('the graph leaves out the neighbours beyond twenty and the boxes beyond 300, and says so', async () => {
    const callersOf = (name, count) => Array.from({ length: count }, (_, index) => `void ${name}_${index}(void) { ${name}(); }`);
    const lines = [
        'void hub(void) {}',
        ...callersOf('hub', 23),
        ...[...Array(23).keys()].flatMap(index => callersOf(`hub_${index}`, 15))
    ];
    const { subjects, graph } = await relationsAt('|hub', 'hub.c', { 'hub.c': lines.join('\n') });
    const near = await graph(subjects.function, ['callers']);
    expect([near.nodes.length, ...near.remarks]).toEqual([21, '3 more are in the tree of Relations.']);
    const deep = await graph(subjects.function, ['callers'], 5);
    expect([deep.nodes.length, deep.remarks[0]]).toEqual([300, 'The graph stops at 300 boxes.']);
});

const POINTERS = {
    'ops.c': `struct ops { int (*read)(int); };
int disk_read(int n) { return n; }
struct ops disk = { .read = disk_read };
int load(struct ops *ops) { return ops->read(1); }
void later(int (*callback)(int));
void plan(void) { later(disk_read); }
`
};

test('a function that is stored in a field says how it is reached', async () => {
    const { subjects, buckets, graph } = await relationsAt('int |disk_read', 'ops.c', POINTERS);
    const { edges } = await graph(subjects.function, ['callers']);
    expect(edges.map(({ detail }) => detail)).toEqual(
        expect.arrayContaining(['through ops.read', 'passed as a callback to later'])
    );
    const noteOf = name => buckets.Callers.find(row => row.name === name).note;
    expect(noteOf('load')).toContain('through ops.read');
    expect(noteOf('plan')).toContain('passed as a callback');
    expect(buckets['Stored In']).toMatchObject([{ name: 'ops.read' }]);
});

test('an indirect callee expands to its implementations', async () => {
    const { buckets, childrenOf } = await relationsAt('int |load', 'ops.c', POINTERS);
    expect(buckets.Callees).toMatchObject([{ name: 'ops.read', note: 'indirect, ops.c:1', expandable: true }]);
    expect(await childrenOf(buckets.Callees[0])).toMatchObject([{ name: 'disk_read' }]);
    expect((await relationsAt('(*|read', 'ops.c', POINTERS)).outline[1]).toBe('Implementations: disk_read');
});

test.each([
    ['a.go', 'package a\nfunc hub() {}\nfunc init() { hub() }\nfunc init() { hub() }\n', ['line 3', 'line 4']],
    ['a.js', 'function hub() {}\nclass A {\nget x() { hub(); }\nset x(v) { hub(); }\n}\n', ['getter', 'setter']],
    [
        'a.rs',
        'fn hub() {}\nstruct S;\nimpl From<u8> for S { fn from(v: u8) -> S { hub(); S } }\nimpl From<i8> for S { fn from(v: i8) -> S { hub(); S } }\n',
        ['(u8)', '(i8)']
    ],
    ['a.cc', 'void hub() {}\nTEST(A, One) { hub(); }\nTEST(A, Two) { hub(); }\n', [expect.any(String), expect.any(String)]]
])('two functions of one name in %s are two rows and two boxes', async (file, text, details) => {
    const { subjects, buckets, graph } = await relationsAt('|hub', file, { [file]: text });
    const boxes = (await graph(subjects.function, ['callers'])).nodes.slice(1);
    expect(boxes.map(({ detail }) => detail)).toEqual(details);
    expect(new Set(boxes.map(({ label, detail }) => label + detail)).size).toBe(2);
    expect(new Set(buckets.Callers.map(({ related }) => identityOf(related.definition))).size).toBe(2);
});

test.each([
    ['unix/', 'unix/, tcp.c:12'],
    ['unix/tcp.c', 'unix/, tcp.c:12'],
    ['src/ line 12', 'src/, tcp.c:12'],
    ['tcp.c line 12', 'tcp.c:12'],
    ['(void (*)(int)) unix/tcp.c', 'unix/, tcp.c:12'],
    ['(admin)/', '(admin)/, tcp.c:12'],
    ['line 3', 'line 3, tcp.c:12']
])('a row does not repeat what its place says of %s', (distinction, note) => {
    expect(definitionRow({ name: 'f' }, distinction, ['tcp.c:12'], LOOKS).note).toBe(note);
});

test('the method of an anonymous class says so', async () => {
    const text = 'interface V { void head(); }\nclass A { void run() { new V() { public void head() {} }; } }\n';
    const { buckets } = await relationsAt('|head', 'A.java', { 'A.java': text });
    expect(buckets.Implementations).toMatchObject([{ name: 'run.<anonymous>.head' }]);
    expect(nameOf({ name: 'f', reach: 'member', scope: 'a._Private' })).toBe('_Private.f');
});

test.each([
    ['certain', 'Handler', 'a method of Handler, defined outside the tree'],
    ['certain', undefined, 'built in, defined outside the tree'],
    ['possible', 'Handler', 'may override a method of Handler, which is defined outside the tree']
])('the row of a %s override of a method of %s', (certainty, scope, note) => {
    const method = { path: '/a.py', line: 0, character: 0, name: 'emit', kind: 'function' };
    const items = [{ definition: { ...method, scope }, sites: [method], certainty, isMissing: true }];
    expect(relatedRows({ key: 'overridden', relation: 'overridden', chain: [method] }, { items }, LOOKS)).toMatchObject([
        { note, expandable: false }
    ]);
});

import { identityOf } from '@ecb/index/lib/model/definition';
import path from 'node:path';
import { expect, test } from 'vitest';
import { geometryEngine } from '../../../../test/support/engine-tree';
import { edgePath, relationGraph } from './relation-graph';
import { placesOf } from './relation-names';
import { bucketRows, relatedRows } from './relation-rows';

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
    const graph = async (subject, relations, open = []) => {
        const loaded = new Map();
        for (;;) {
            const wanted = [];
            const related = (definition, relation) =>
                loaded.get(relation + identityOf(definition)) ?? void wanted.push([definition, relation]);
            const drawn = relationGraph(subject, relations, new Set(open), related, label => 8 * label.length);
            expect(drawn.isSearching).toBe(wanted.length > 0);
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
        ['Callers: Shape.area descend main twin', 'Callees: descend', 'Includes: shape.hpp', 'Included By: None']
    ],
    [
        'int |main',
        'main.cpp',
        ['Callers: None', 'Callees: Shape.area walk twin nowhere', 'Includes: shape.hpp', 'Included By: None']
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

test('a guess, a cycle and a name outside the tree are marked, and only the guess expands', async () => {
    const { buckets, childrenOf } = await relationsAt('int |walk', 'geo/shape.cpp');
    const [, descend, main, twin] = buckets.Callers;
    expect(twin).toMatchObject({ note: 'by name, twin.c:1', expandable: true });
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

test('the graph has callers on the left and callees on the right, and grows where it is opened', async () => {
    const { subjects, graph } = await relationsAt('Shape::|area', 'geo/shape.cpp');
    const fromLeft = ({ nodes }) => nodes.toSorted((left, right) => left.x - right.x).map(node => node.label);
    const closed = await graph(subjects.function, ['callers', 'callees']);
    expect(fromLeft(closed)).toEqual(['main', 'Shape.area', 'walk']);
    const opened = await graph(subjects.function, ['callers', 'callees'], [closed.nodes.at(-1).id]);
    expect(fromLeft(opened)).toEqual(['main', 'Shape.area', 'walk', 'descend']);
    expect(opened.edges.map(edgePath).join()).not.toContain('NaN');
    expect(fromLeft(await graph(subjects.file, ['includedBy', 'includes']))).toEqual(['shape.cpp', 'shape.hpp']);
});

test('the graph leaves out the neighbours beyond twenty, and counts them', async () => {
    const callers = Array.from({ length: 23 }, (_, index) => `void c${index}(void) { hub(); }`).join('\n');
    const { subjects, graph } = await relationsAt('|hub', 'hub.c', { 'hub.c': `void hub(void) {}\n${callers}` });
    const { nodes } = await graph(subjects.function, ['callers']);
    expect([nodes.length, nodes[0].hidden]).toEqual([21, 3]);
});

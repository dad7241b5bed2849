import path from 'node:path';
import { expect, test } from 'vitest';
import { geometryEngine } from '../../../../test/support/engine-tree';
import { callablesAmong, pathGraph, pathRows, pathSummary } from './call-paths';

const LOOKS = { lookOf: ({ name }) => ({ name }), shortPlace: place => `${path.basename(place.path)}:${place.line + 1}` };
const DIAMOND = `struct ops { void (*run)(void); };
void goal(void) {}
void left(void) { goal(); }
void right(void) { goal(); }
struct ops table = { .run = right };
void start(void) { left(); right(); }
void indirect(struct ops *ops) { ops->run(); }
`;

async function chainsBetween(from, to) {
    const { ask } = await geometryEngine({ 'diamond.c': DIAMOND });
    const named = async name => callablesAmong((await ask('definitionsNamed', name, '')).candidates);
    return (await ask('callPaths', await named(from), await named(to))).chains;
}

test('each chain is a row, whose functions lead to their calls of the next', async () => {
    const rows = pathRows(await chainsBetween('start', 'goal'), LOOKS);
    expect(rows.map(({ name, note }) => `${name}, ${note}`)).toEqual([
        'start → left → goal, 2 calls',
        'start → right → goal, 2 calls'
    ]);
    expect(rows[0].children.map(({ note }) => note)).toEqual(['diamond.c:6', 'diamond.c:3', 'diamond.c:2']);
});

test('a step through a field names the field', async () => {
    const [{ children }] = pathRows(await chainsBetween('indirect', 'goal'), LOOKS);
    expect(children[1]).toMatchObject({ name: 'right', note: expect.stringContaining('through ops.run') });
});

test('chains share their nodes in the graph, and no chain is an empty graph', async () => {
    const { nodes, edges } = pathGraph(await chainsBetween('start', 'goal'));
    expect([nodes.length, edges.length]).toEqual([4, 4]);
    expect(nodes.filter(node => node.isSubject).map(node => node.label)).toEqual(['start', 'goal']);
    expect(pathGraph([]).nodes).toEqual([]);
});

test.each([
    [{}, 'Searching for a call path from a to b…'],
    [{ result: { chains: [[]] } }, 'The shortest call path from a to b.'],
    [{ result: { chains: [[], []], isCut: true, whyCut: 'Too deep.' } }, '2 shortest call paths from a to b. Too deep.'],
    [{ result: { chains: [] } }, 'There is no call path from a to b that ECB can see.'],
    [{ result: { chains: [], isCut: true, whyCut: 'Too deep.' } }, 'No call path from a to b was found so far. Too deep.'],
    [{ result: { chains: [] }, caveat: 'Indexing.' }, 'No call path from a to b was found so far. Indexing.']
])('the summary of %j', (search, expected) => {
    expect(pathSummary({ from: 'a', to: 'b', ...search })).toBe(expected);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { partsDrawing } from './parts-diagram';
import { sharedPrefix } from './shared-prefix';
import { locate } from './trail';

const DEFAULTS = { showsSetApart: false, showsAllArrows: false };

function partOf(name, more = {}) {
    return { name, path: name, kind: 'directory', role: 'source', files: 1, lines: 10, dependsOn: [], hasParts: true, ...more };
}

/** `a>b` is a dependency with one import, and `a>b:7` one with seven. A part whose name starts with `test` is one of tests. */
function draw(text, choices = {}, brokenManifests = []) {
    const parts = [...new Set(text.match(/[a-z]\w*/g))].map(name =>
        partOf(name, { role: /^test/.test(name) ? 'test' : 'source' })
    );
    const dependencies = [...text.matchAll(/(\w+)>(\w+)(?::(\d+))?/g)].map(([, from, to, imports = 1]) => ({
        from,
        to,
        imports: +imports
    }));
    return partsDrawing({ parts, dependencies, brokenManifests }, { ...DEFAULTS, ...choices });
}

function arrows(edges) {
    return edges.map(({ from, to }) => `${from}>${to}`).join(' ');
}

function pairs(count, write) {
    const numbers = [...Array(count).keys()];
    return numbers.flatMap(from => numbers.flatMap(to => (from !== to && write(from, to)) || [])).join(' ');
}

function reaches(edges, from, to) {
    const reached = new Set(edges.filter(edge => edge.from === from).map(edge => edge.to));
    reached.forEach(node => edges.forEach(edge => edge.from === node && reached.add(edge.to)));
    return reached.has(to);
}

test('a part lies above what it uses, and the weakest arrow of a cycle closes it', () => {
    const { nodes, edges, remarks } = draw('util>core:2 app>core:9 core>io:50 io>util:30 util>base:0');
    expect(nodes.toSorted((one, other) => one.layer - other.layer).map(({ id }) => id)).toEqual([
        'app',
        'core',
        'io',
        'util',
        'base'
    ]);
    expect(nodes.filter(node => node.isInCycle).map(({ id }) => id)).toEqual(['util', 'core', 'io']);
    expect(arrows(edges.filter(edge => edge.closesCycle))).toBe('util>core');
    expect(edges.at(-1).detail).toBe('only declared in a manifest');
    expect(remarks).toEqual(['3 parts are in a cycle.']);
});

test('tests are set apart, unless they are asked for or are all there is', () => {
    expect(draw('a>b tests>a b>tests')).toMatchObject({
        nodes: [{}, {}],
        setApart: 1,
        remarks: ['1 part with tests is set apart.']
    });
    expect(draw('a>b tests>a', { showsSetApart: true }).nodes[2]).toMatchObject({ detail: '10 lines, tests', isFaint: true });
    expect(draw('test1>test2')).toMatchObject({ nodes: [{ isFaint: false }, {}], setApart: 0, remarks: [] });
});

test('of many arrows, those that a chain implies are hidden until all are asked for', () => {
    const text = pairs(6, (from, to) => from < to && `p${from}>p${to}`);
    const { edges, remarks } = draw(text);
    expect(arrows(edges.filter(edge => !edge.isHidden))).toBe('p0>p1 p1>p2 p2>p3 p3>p4 p4>p5');
    expect(remarks).toEqual(['Of 15 arrows, the picture leaves out 10 that a chain of arrows implies.']);
    expect(draw(text, { showsAllArrows: true })).toMatchObject({ thinnedOut: 10, remarks: [] });
});

test('an arrow with nearly all imports of its part is drawn, and not the stray ones that imply it', () => {
    const { edges, remarks } = draw(pairs(6, (from, to) => from < to && `p${from}>p${to}:${to === 5 ? 900 : 2}`));
    expect(arrows(edges.filter(edge => !edge.isHidden))).toBe('p0>p5 p1>p5 p2>p5 p3>p5 p4>p5');
    expect(remarks).toEqual(['Of 15 arrows, the picture leaves out 10 with comparatively few imports.']);
});

test('where all use all, the strong arrows stay and the most used part lies at the bottom', () => {
    const { nodes, edges } = draw(pairs(20, (from, to) => `p${from}>p${to}:${to === 7 ? 1000 : 1 + ((from * to + from) % 5)}`));
    const drawn = edges.filter(edge => !edge.isHidden);
    expect(drawn.filter(({ to }) => to === 'p7')).toHaveLength(19);
    expect(drawn.length).toBeLessThanOrEqual(44);
    expect(drawn.some(edge => edge.closesCycle)).toBe(true);
    expect(nodes.toSorted((one, other) => other.layer - one.layer)[0].id).toBe('p7');
});

test('many users of one part spread over several layers, and parts beyond the limit are counted', () => {
    const { nodes, remarks } = draw(Array.from({ length: 400 }, (_, index) => `p${index}>base`).join(' '));
    expect(new Set(nodes.map(({ layer }) => layer)).size).toBe(18);
    expect(remarks).toEqual(['Only the 300 largest of 401 parts are shown.']);
});

test('a graph without arrows and a broken manifest are told', () => {
    expect(draw('a b', {}, [{ path: '/t/package.json', reason: 'It is no JSON.' }]).remarks).toEqual([
        'ECB has found no dependency between these parts.',
        'ECB has passed over 1 broken manifest: t/package.json (It is no JSON).'
    ]);
});

test('what any graph says about its cycles, layers and hidden arrows is true', () => {
    const part = fc.nat(11);
    const links = fc.uniqueArray(fc.tuple(part, part, fc.oneof(fc.nat(30), fc.nat(5000)), fc.nat(9)), {
        maxLength: 60,
        size: 'max'
    });
    fc.assert(
        fc.property(links, all => {
            // Most arrows point one way, so that small cycles occur as well as large ones.
            const written = all.map(([one, other, imports, luck]) => [
                `p${luck ? Math.min(one, other) : one}>p${luck ? Math.max(one, other) : other}`,
                imports
            ]);
            const { nodes, edges, remarks } = draw([...new Map(written)].map(each => each.join(':')).join(' '));
            const layerOf = id => nodes.find(node => node.id === id).layer;
            const drawn = edges.filter(edge => !edge.isHidden);
            const downwards = drawn.filter(edge => !edge.closesCycle);
            for (const { id, isInCycle } of nodes) {
                expect(isInCycle).toBe(reaches(edges, id, id));
                const touches = ({ from, to }) => from === id || to === id;
                expect(drawn.some(touches)).toBe(edges.some(touches));
            }
            for (const { from, to, closesCycle } of drawn) {
                expect(Math.sign(layerOf(to) - layerOf(from))).toBe(closesCycle ? -1 : 1);
                expect(!closesCycle || reaches(edges, to, from)).toBe(true);
            }
            expect(drawn.length > downwards.length).toBe(nodes.some(node => node.isInCycle));
            const implied = edges.filter(({ from, to, isHidden }) => isHidden && reaches(downwards, from, to));
            expect(Number(/(\d+) that a chain/.exec(remarks.join())?.[1] ?? 0)).toBe(implied.length);
        })
    );
});

test.each([
    ['@scope/a @scope/b-one @scope/b-two scripts', '@scope/'],
    ['org.shop.web org.shop.db org.shop.db.sql', 'org.shop.'],
    ['grep-cli grep-regex grep-printer cli', undefined],
    ['core web tools', undefined]
])('the names %s share the prefix %s', (names, prefix) => {
    expect(sharedPrefix(names.split(' '))).toBe(prefix);
});

const LEVELS = {
    '': [partOf('.'), partOf('packages/a'), partOf('packages/ab', { hasParts: false })],
    '.': [partOf('main.c', { hasParts: false })],
    'packages/a': [partOf('packages/a/src/.'), partOf('packages/a/src/deep')],
    'packages/a/src/.': [partOf('packages/a/src/x.c', { hasParts: false })]
};

test.each([
    ['packages/a', [], 'packages/a'],
    ['packages', [], undefined],
    ['packages/ab/only.c', [], 'packages/ab'],
    ['main.c', ['.'], 'main.c'],
    ['packages/a/src', ['packages/a'], 'packages/a/src/.'],
    ['packages/a/src/deep', ['packages/a'], 'packages/a/src/deep'],
    ['packages/a/src/x.c', ['packages/a', 'packages/a/src/.'], 'packages/a/src/x.c']
])('the path %s is found', async (path, opened, selectedPath) => {
    const { trail, selected } = await locate(path, async parts => LEVELS[parts.at(-1)?.path ?? '']);
    expect([trail.map(part => part.path), selected?.path]).toEqual([opened, selectedPath]);
});

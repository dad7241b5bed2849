import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { contrastOf, hexOf } from './colour';
import { COLOURINGS } from './colourings';
import { emptinessOf, FIRST_VIEW, restoredView, storedView } from './map-view';
import { nameLines } from './name-lines';
import { sceneOf } from './scene';
import { selectionAfter } from './selection';
import { flattened, tileAt, tileHolding, tilesOf } from './tiles';
import { svgOf } from './treemap-svg';

const NOW = Date.parse('2026-06-01T12:00:00Z');
const DAY = 24 * 3600 * 1000;
const PLACE = { path: '/t' };
const THEMES = [true, false].flatMap(isDark =>
    [true, false].map(isHighContrast => ({
        isDark,
        isHighContrast,
        background: '#888888',
        foreground: '#123456',
        fontFamily: '"A B"'
    }))
);
const widthOf = (text, { size }) => text.length * size * 0.6;

const file = (name, lines, more = {}) => ({ kind: 'file', name, lines, language: 'c', ...more });
const directory = (name, children) => ({
    ...file(
        name,
        children.reduce((sum, { lines }) => sum + lines, 0)
    ),
    kind: 'directory',
    files: children.length,
    children: children.toSorted((left, right) => right.lines - left.lines)
});
const definition = (name, firstLine, lines) => ({
    ...file(name, lines),
    kind: 'definition',
    isLeaf: true,
    tag: { id: `1 ${name}`, kind: 'function', firstLine }
});

function shownOf(root, colouring = 'structure', more = {}, ofMap = {}) {
    const languages = [
        { id: 'c', name: 'C' },
        { id: 'go', name: 'Go' }
    ];
    const map = {
        root,
        trail: [{ name: 't', place: PLACE }],
        isFound: true,
        languages,
        roles: ['test'],
        historyNotes: [],
        ...ofMap
    };
    return { view: { ...FIRST_VIEW, colouring }, map, gaps: [], hasHistory: true, ...more };
}
const scene = (shown, theme = THEMES[1]) => sceneOf(shown, 800, 600, theme, widthOf, NOW);

const { node: anyNode } = fc.letrec(tie => ({
    node: fc.oneof(
        { maxDepth: 3 },
        fc
            .record({
                name: fc.string({ unit: 'binary' }),
                lines: fc.oneof(fc.nat(3), fc.nat(9000)),
                hits: fc.nat(80),
                age: fc.nat(3000)
            })
            .map(({ name, lines, hits, age }) => file(name, lines, { hits, commits: hits, lastCommit: NOW - age * DAY })),
        fc.array(tie('node'), { minLength: 1, maxLength: 6 }).map(children => directory('directory', children))
    )
}));
const anyRoot = fc.array(anyNode, { minLength: 1, maxLength: 12 }).map(children => directory('t', children));

describe('the layout', () => {
    test('keeps each tile within its parent and apart from its siblings, and finds it under the pointer', () => {
        const faultsIn = (tiles, box) => {
            const seen = tiles.filter(({ width, height }) => width > 0 && height > 0);
            const overlaps = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
            const sticksOut = ({ x, y, width, height }) =>
                x < box.x || y < box.y + box.header || x + width > box.x + box.width || y + height > box.y + box.height;
            return seen.flatMap(tile => [
                ...(sticksOut(tile) || seen.some(other => other !== tile && overlaps(tile, other)) ? [tile.node] : []),
                ...faultsIn(tile.children, tile)
            ]);
        };
        fc.assert(
            fc.property(anyRoot, fc.nat(1500), fc.nat(1000), (root, width, height) => {
                const tiles = tilesOf(root, PLACE, width, height);
                expect(faultsIn(tiles, { x: 0, y: 0, width, height, header: 0 })).toEqual([]);
                const leaves = flattened(tiles).filter(tile => tile.children.length === 0 && tile.width > 2 && tile.height > 2);
                expect(leaves.filter(tile => tileAt(tiles, tile.x + tile.width / 2, tile.y + tile.height / 2) !== tile)).toEqual(
                    []
                );
            })
        );
    });

    test('gives areas by lines, and leaves the lines outside of definitions empty', () => {
        const root = directory('t', [file('a.c', 300, { children: [definition('f', 10, 150)] }), file('b.c', 100)]);
        const [a, b] = tilesOf(root, PLACE, 2000, 2000);
        const areaOf = ({ width, height }) => width * height;
        expect(areaOf(a) / areaOf(b)).toBeCloseTo(3, 1);
        expect(areaOf(a.children[0]) / areaOf(a)).toBeCloseTo(0.5, 1);
    });

    test('finds the innermost tile that surely has the cursor', () => {
        const rest = { ...file('9 smaller ones', 50), kind: 'rest', rest: { count: 9, skip: 1 } };
        const root = directory('t', [directory('src', [file('a.c', 300, { children: [definition('f', 10, 150)] }), rest])]);
        const tiles = tilesOf(root, PLACE, 800, 600);
        const at = (path, line) => tileHolding(tiles, { path }, line)?.node.name;
        expect([9, 10, 159, 160].map(line => at('/t/src/a.c', line))).toEqual(['a.c', 'f', 'f', 'a.c']);
        expect([at('/t/src/Makefile', 0), at('/t/src2/a.c', 0)]).toEqual(['src', undefined]);
    });

    test('lets the arrows go by position, and by row in the list', () => {
        const tiles = tilesOf(directory('t', [file('a', 50), file('b', 26), file('c', 24)]), PLACE, 600, 450);
        const after = (keys, isList = false) =>
            keys.reduce((tile, key) => selectionAfter(key, tile, tiles, isList), tiles[0]).node.name;
        expect([
            after(['ArrowRight']),
            after(['ArrowRight', 'ArrowDown']),
            after(['End', 'ArrowLeft']),
            after(['ArrowUp'])
        ]).toEqual([...'bcaa']);
        expect([after(['PageDown']), after(['ArrowDown'], true), after(['PageDown'], true)]).toEqual([...'bbc']);
    });
});

describe('the colours', () => {
    test('are those that OKLCH defines', () => {
        expect([hexOf([1, 0, 0]), hexOf([0, 0, 0]), hexOf([0.628, 0.2577, 29.23])]).toEqual(['#ffffff', '#000000', '#ff0000']);
    });

    test('let every label be read in every theme, and no label leaves its tile', () => {
        fc.assert(
            fc.property(anyRoot, fc.constantFrom(...Object.keys(COLOURINGS)), fc.constantFrom(...THEMES), (root, id, theme) => {
                const { patches, labels } = scene(shownOf(root, id, { results: { title: '', files: [] } }), theme).drawing;
                for (const label of labels) {
                    const { x, y } = label;
                    const under = patches.findLast(
                        box => x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height
                    );
                    expect(contrastOf(label.ink, under.fill)).toBeGreaterThan(4.5);
                    expect(x + widthOf(label.text, label)).toBeLessThanOrEqual(under.x + under.width);
                }
            })
        );
    });

    test.each([
        ['language', { language: 'go' }, 'Go', 'Go'],
        ['age', { lastCommit: NOW - 40 * DAY }, '6 months', 'last changed on Apr 22, 2026'],
        ['age', {}, 'no commit known', 'no commit known'],
        ['changes', { commits: 4 }, '4–7', '4 commits in the last year'],
        ['changes', { commits: 0 }, 'none', 'no commit known in the last year'],
        ['hits', { hits: 3, possibleHits: 1 }, '2–9', '2 certain hits and 1 possible']
    ])('by %s give a file with %j the colour of the legend, and say the same in words', (id, facts, label, text) => {
        const root = directory('t', [file('a', 9, facts)]);
        const { colouring, tiles } = scene(shownOf(root, id, { results: { title: '', files: [] } }));
        const labels = colouring.legend.entries
            .filter(({ colour }) => colour === colouring.fillOf(tiles[0]))
            .map(each => each.label);
        expect([labels, colouring.textOf(tiles[0].node)]).toEqual([[label], text]);
    });

    test.each([
        ['hits', {}, {}, /no search yet/],
        ['age', { hasHistory: false }, {}, /Reading the history/],
        ['changes', {}, { historyNotes: ['No version control.'] }, /No version control/]
    ])('by %s claim nothing without data, and say why', (id, more, ofMap, note) => {
        const { colouring, tiles, notes } = scene(shownOf(directory('t', [file('a', 9)]), id, more, ofMap));
        expect([colouring.legend.entries, colouring.textOf(tiles[0].node)]).toEqual([[], undefined]);
        expect(notes.join()).toMatch(note);
    });
});

test.each([
    ['test-fs-event.c', 15, 1, ['test-fs-event.c']],
    ['test-fs-event.c', 8, 2, ['test-fs-', 'event.c']],
    ['test-fs-event.c', 8, 1, ['test-fs…']],
    ['uv__io_poll', 5, 3, ['uv__', 'io_', 'poll']],
    ['HtmlTreeBuilder.java', 8, 2, ['HtmlTree', 'Builder…']],
    ['unbreakable', 4, 3, []]
])('the name %s in a width of %i and at most %i lines is %j', (name, room, maxLines, lines) => {
    expect(nameLines(name, room, maxLines, text => text.length)).toEqual(lines);
});

test('a directory with nearly all lines gives its hues to its entries', () => {
    const root = directory('t', [directory('src', [file('a', 500), file('b', 400)]), file('c', 150)]);
    expect(scene(shownOf(root)).colouring.legend.entries.map(({ label }) => label)).toEqual(['a', 'b', 'c']);
});

test('the room outside the definitions is coloured only by the hits that lie there', () => {
    const spareFill = (hits, inDefinition) => {
        const root = directory('t', [file('a.c', 300, { hits, children: [{ ...definition('f', 0, 100), hits: inDefinition }] })]);
        return scene(shownOf(root, 'hits', { results: { title: '', files: [] } })).drawing.patches[1].fill;
    };
    expect(spareFill(3, 3)).toBe(spareFill(undefined, undefined));
    expect(spareFill(3, 2)).not.toBe(spareFill(3, 3));
});

test('an empty map says why', () => {
    const empty = shownOf(undefined);
    expect(emptinessOf(empty)).toMatch(/no files in a language/);
    expect(emptinessOf({ ...empty, gaps: ['No folder is indexed.'] })).toMatch(/index has no source files/);
    expect(emptinessOf({ ...empty, view: { ...FIRST_VIEW, isSourceOnly: true } })).toMatch(/set apart/);
    expect(emptinessOf(shownOf(file('a.c', 1)))).toBe('a.c has no definitions.');
});

test('the SVG keeps names as text, has the legend, and refers to nothing outside itself', () => {
    const root = directory('t', [file('<script>&"\0.c', 9, { role: 'test' })]);
    const svg = svgOf(scene(shownOf(root, 'language')), widthOf);
    expect(svg).toContain('<title>&lt;script&gt;&amp;&quot;\uFFFD.c, file, 9 lines, tests, C</title>');
    expect(new Set(svg.match(/(?<=<)\w+/g))).toEqual(new Set('svg title desc defs pattern path rect text g'.split(' ')));
    expect(svg).toMatch(/>Language:<[^]*>C<[^]*>tests</);
    expect(svg).not.toMatch(/var\(|href|url\([^#]/);
});

test('a stored view comes back, and anything else gives the first view', () => {
    const view = { place: PLACE, colouring: 'age', isSourceOnly: true, isList: true };
    expect(restoredView(JSON.parse(JSON.stringify(storedView(view))))).toEqual(view);
    for (const stored of [null, 3, { ...view, version: 2 }, { version: 1, place: 5, colouring: 'toString' }]) {
        expect(restoredView(stored)).toEqual(FIRST_VIEW);
    }
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrowsOf } from './arrows';
import { boxText, layoutRequestOf } from './box-size';
import { layeredLayout } from './layered-layout';
import { mermaidOf } from './mermaid';
import { sceneOf } from './scene';
import { sceneSvg } from './scene-svg';
import { firstNodeOf, moved } from './selection';
import { svgFileName, xmlText } from './svg-text';
import { fitted, opening, panned, revealing, zoomed } from './viewport';
import { wrapped } from './wrapped-scene';

const ruler = text => 7 * text.length;
const LOOK = { ruler, fontFamily: '"Some Font", sans-serif', colourOf: name => name };
const DIRECTIONS = ['left', 'right', 'up', 'down'];

/** `a>b` is an edge, `a?b` a possible one, `a~b` a hidden one, and a name alone is a node without edges. */
function diagramOf(text, more = {}) {
    const nodes = [...new Set(text.match(/\w+/g))].map(id => ({ id, label: id, detail: '' }));
    const edges = [...text.matchAll(/(\w+)([>?~])(\w+)/g)].map(([, from, sign, to]) => ({
        from,
        to,
        isPossible: sign === '?',
        isHidden: sign === '~'
    }));
    return { key: '', title: 'Title', shape: 'flow', verbs: ['calls', 'called by'], nodes, edges, ...more };
}

function laidOut(diagram) {
    return sceneOf(diagram, layeredLayout(layoutRequestOf(diagram, ruler)));
}

function named(label) {
    return diagramOf('', { title: label, nodes: [{ id: 'a', label, detail: label }] });
}

function expectApartAndInside({ nodes, width, height }) {
    for (const node of nodes) {
        const touches = other =>
            Math.abs(other.x - node.x) < (other.width + node.width) / 2 &&
            Math.abs(other.y - node.y) < (other.height + node.height) / 2;
        expect(nodes.filter(touches)).toEqual([node]);
        const [left, top] = [node.x - node.width / 2, node.y - node.height / 2];
        expect(Math.min(left, top, width - left - node.width, height - top - node.height)).toBeGreaterThanOrEqual(0);
    }
}

const name = fc.integer({ min: 1, max: 9 }).map(length => 'n'.repeat(length));
const anyDiagram = fc
    .tuple(
        fc.uniqueArray(fc.tuple(name, name, fc.constantFrom('>', '>', '?', '~')), {
            maxLength: 14,
            selector: ([from, to]) => `${from} ${to}`
        }),
        name,
        fc.constantFrom('flow', 'layers', 'compact')
    )
    .map(([edges, loose, shape]) =>
        diagramOf([...edges.map(([from, to, sign]) => from + sign + to), loose].join(' '), { shape })
    );

test('in any diagram the boxes lie apart, every arrow can be drawn, and the keys reach every box and arrow', () => {
    fc.assert(
        fc.property(anyDiagram, diagram => {
            const scene = laidOut(diagram);
            expectApartAndInside(scene);
            expect(JSON.stringify(arrowsOf(scene, scene.edges))).not.toMatch(/NaN|null|undefined/);
            const start = { node: firstNodeOf(scene).id };
            const reached = new Map([[JSON.stringify(start), start]]);
            for (const selection of reached.values()) {
                DIRECTIONS.map(direction => moved(scene, selection, direction)).forEach(next =>
                    reached.set(JSON.stringify(next), next)
                );
            }
            const ids = new Set([...reached.values()].map(({ node, edge }) => edge ?? node));
            expect(ids).toEqual(new Set([...scene.nodes, ...scene.edges].map(({ id }) => id)));
        })
    );
});

test('given layers are kept, also by an arrow that leads up', () => {
    const diagram = diagramOf('low>top top>low top>mid', { shape: 'layers' });
    diagram.nodes.forEach(node => (node.layer = ['top', 'mid', 'low'].indexOf(node.id)));
    const { nodes, edges, runsDown } = laidOut(diagram);
    expect([runsDown, ...nodes.toSorted((one, other) => one.y - other.y).map(({ id }) => id)]).toEqual([
        true,
        'top',
        'mid',
        'low'
    ]);
    expect(edges.map(({ bends }) => Math.sign(bends[1]?.y - bends[0]?.y))).toEqual([-1, 1, NaN]);
});

test('layers run from left to right if that fits much better, and boxes without arrows form a grid', () => {
    const many = pattern => Array.from({ length: 16 }, (_, index) => `a_long_name_${index}${pattern}`).join(' ');
    expect(laidOut(diagramOf(many('>base'), { shape: 'layers' })).runsDown).toBe(false);
    const { width, height } = laidOut(diagramOf(many(''), { shape: 'layers' }));
    expect(width / height).toBeLessThan(2.5);
});

test('a large diagram is squeezed to the size of its fullest layer, and its boxes stay apart', () => {
    const tree = Array.from({ length: 60 }, (_, index) => `part${index + 1}>part${Math.floor(index / 3)}`);
    const scene = laidOut(diagramOf(tree.join(' ')));
    expectApartAndInside(scene);
    // The fullest layer has 27 boxes, and dagre alone takes more than 1,400 pixels.
    expect(scene.height).toBeLessThan(27 * 42);
});

test.each([40, 200, 300])('a chain that is wider than %i wraps, and no boxes overlap', room => {
    const wide = laidOut(diagramOf('start>left start>right left>goal right>goal goal>after'));
    const before = structuredClone(wide);
    const scene = wrapped(wide, room);
    expect(scene.width).toBeLessThanOrEqual(Math.max(room, 110));
    expectApartAndInside(scene);
    expect(scene.edges.map(({ corners }) => Boolean(corners))).toEqual(scene.edges.map(({ from, to }) => to.y > from.y + 30));
    expect(wide).toEqual(before);
});

test('the keys go from a box to its arrows, among them, and on to the next box', () => {
    const scene = laidOut(diagramOf('a>b a>c'));
    const [upper, lower] = scene.edges.toSorted((one, other) => one.to.y - other.to.y);
    const after = (...directions) =>
        directions.reduce((selection, direction) => moved(scene, selection, direction), { node: 'a' });
    expect(after('right', 'up')).toEqual({ node: 'a', edge: upper.id });
    expect(after('right', 'down')).toEqual({ node: 'a', edge: lower.id });
    expect(after('right', 'left')).toEqual({ node: 'a' });
    expect(after('right', 'down', 'right')).toEqual({ node: lower.to.id });
    expect(after('right', 'down', 'right', 'up')).toEqual({ node: upper.to.id });
});

test('the viewport fits, zooms around a point, and keeps the scene in view', () => {
    const scene = { width: 2000, height: 500 };
    const view = { width: 1000, height: 400 };
    expect(fitted(scene, view)).toEqual({ scale: 0.5, x: 0, y: 75 });
    expect(fitted({ width: 100, height: 100 }, view)).toEqual({ scale: 1, x: 450, y: 150 });
    expect(opening(scene, view, undefined)).toEqual(fitted(scene, view));
    expect(opening(scene, view, { x: 1990, y: 0 })).toEqual({ scale: 0.8, x: -600, y: 0 });
    expect(zoomed(fitted(scene, view), 2, { x: 500, y: 200 }, scene, view)).toEqual({ scale: 1, x: -500, y: -50 });
    expect([1e-9, 1e9].map(factor => zoomed(fitted(scene, view), factor, { x: 0, y: 0 }, scene, view).scale)).toEqual([0.25, 3]);
    expect(panned({ x: 0, y: 0, scale: 1 }, { x: -9999, y: 9999 }, scene, view)).toEqual({ scale: 1, x: -1940, y: 340 });
    expect(revealing({ x: 0, y: 0, scale: 1 }, { x: 1500, y: 100, width: 100, height: 26 }, view)).toEqual({
        scale: 1,
        x: -574,
        y: 0
    });
});

test('Mermaid gets the drawn arrows, the possible ones dotted, and what the picture lacks', () => {
    const diagram = diagramOf('end>uv_run uv_run?end end~graph');
    Object.assign(diagram.edges[0], { detail: '2 imports', closesCycle: true });
    expect(mermaidOf(diagram, true, ['One is\nhidden. %%{init}%%']).split(/\n */)).toEqual([
        'flowchart TB',
        '%% One is␊hidden.   init  ',
        'n0["end"]',
        'n1["uv_run"]',
        'n2["graph"]',
        'n0 -->|"2 imports, closes a cycle"| n1',
        'n1 -.->|"possible"| n0',
        'linkStyle 0 stroke:darkorange',
        ''
    ]);
});

test.each([
    ['Shape.area(int)', 'Shape.area(int)'],
    ['"] --> x["', '#34;#93; #45;#45;#62; x#91;#34;'],
    ['<img src=x>', '#60;img src#61;x#62;'],
    ['__init__', '#95;#95;init#95;#95;'],
    ['1. `a` *b*', '1#46; #96;a#96; #42;b#42;'],
    ['direction TB', 'direction#32;TB'],
    ['fa:fa-car #35;', 'fa#58;fa-car #35;35#59;']
])('in Mermaid, the name %s stays text', (label, written) => {
    expect(mermaidOf(named(label), false, [])).toContain(`n0["${written}<br>${written}"]`);
});

test('an SVG has the drawn arrows, the possible ones dashed, and says what they mean and what is missing', () => {
    const svg = sceneSvg(laidOut(diagramOf('a>b b?c a~c')), ['One is hidden.'], LOOK);
    const arrows = svg.split('\n').filter(line => line.includes('<path'));
    expect(arrows.map(line => [/<title>(.*?)</.exec(line)[1], line.includes('dasharray')])).toEqual([
        ['a calls b', false],
        ['b calls c, possible', true]
    ]);
    expect(svg).toMatch(/>One is hidden\.<[^]*>A dashed arrow is only possible\.</);
    expect(svg).toContain('font-family="&quot;Some Font&quot;, sans-serif"');
    expect(svg).not.toMatch(/href|url\(|var\(|class=/);
});

test('no name changes the markup of an SVG', () => {
    const markupOf = label => sceneSvg(laidOut(named(label)), [label], LOOK).match(/<\/?\w*|[>"]/g);
    const plain = markupOf('plain');
    const piece = fc.oneof(fc.constantFrom('</text>', '<script>', '"', '&', ']]>'), fc.string({ unit: 'binary', minLength: 1 }));
    fc.assert(fc.property(fc.array(piece, { minLength: 1 }), pieces => void expect(markupOf(pieces.join(''))).toEqual(plain)));
    expect(xmlText('a&\0\ud800😀')).toBe('a&amp;��😀');
});

test('a long name loses its middle, and a title becomes the name of a file', () => {
    expect(boxText(`start${'-'.repeat(100)}end`)).toMatch(/^start-{17}…-{18}end$/);
    expect(['Calls of ../a<b>::c', '?'].map(svgFileName)).toEqual(['Calls-of-a-b-c.svg', 'diagram.svg']);
});

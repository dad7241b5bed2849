import fc from 'fast-check';
import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { engineOn } from '../../../../../test/support/engine-tree';
import { scratchTree } from '../../../../../test/support/marked-tree';
import { sh, vcEnvironment } from '../../../../../test/support/repositories';
import { placeOf } from '../../model/treemap';
import { sizeTreeOf } from './size-tree';
import { VisibleMap } from './visible-map';

const FILES = {
    'src/main/shapes.py':
        'import os\n\nclass Circle:\n    def area(self):\n        return 3\n\n    def name(self): pass\n\ndef draw():\n    pass\n',
    'src/main/<b>&.c': 'int one;\nint two;\n',
    'tests/test_shapes.py': 'def test_area():\n    a = 1\n    assert a\n',
    'notes.bin': '\0'
};
const top = { path: '' };

/** A node and what is in it, as `name lines (children)`. */
const outline = ({ name, lines, role, children }) =>
    [name, lines, role, children && `(${children.map(outline).join(', ')})`].filter(Boolean).join(' ');

async function mapOn(files, settings = {}) {
    const tree = await engineOn(files, settings, { isCommand: true });
    const map = async request => (await tree.engine.ask('treemapOf', [{ place: top, area: 1e6, ...request }])).value;
    return { ...tree, map };
}

test('a roomy map has directories, files and definitions, and a cramped one only what can be seen', async () => {
    const { map } = await mapOn(FILES);
    const { root, languages, roles } = await map({});
    expect(root.children.map(outline)).toEqual([
        'src/main 12 (shapes.py 10 (Circle 5 (area 2, name 1), draw 2), <b>&.c 2 (one 1, two 1))',
        'tests 3 test (test_shapes.py 3 test (test_area 3 test))'
    ]);
    expect([languages.map(({ name }) => name), roles]).toEqual([['Python', 'C'], ['test']]);
    expect((await map({ area: 1000 })).root.children.map(outline)).toEqual([
        'src/main 12 (shapes.py 10, <b>&.c 2)',
        'tests 3 test'
    ]);
    expect((await map({ area: 0, isSourceOnly: true })).root.children.map(outline)).toEqual(['shapes.py 10', '<b>&.c 2']);
});

test('zooming leads down to a type, and a place that is not on the map leads to the nearest one around it', async () => {
    const { map, at } = await mapOn(FILES);
    const trailTo = async place => {
        const { trail, isFound } = await map({ place });
        return [trail.slice(1).map(({ name }) => name), isFound];
    };
    const file = at('src/main/shapes.py');
    expect(await trailTo({ path: at('src') })).toEqual([['src/main'], true]);
    expect(await trailTo({ path: file, tags: ['1 Circle'] })).toEqual([['src/main', 'shapes.py', 'Circle'], true]);
    expect(await trailTo({ path: file, tags: ['1 Square'] })).toEqual([['src/main', 'shapes.py'], false]);
    expect(await trailTo({ path: at('src/main/shapes') })).toEqual([['src/main'], false]);
    expect(await trailTo({ path: at('notes.bin') })).toEqual([[], false]);
});

test('hits are counted in the directories, files and definitions that have them, and nowhere else', async () => {
    const { map, at } = await mapOn(FILES);
    const hits = [
        [at('src/main/shapes.py'), { certain: [0, 4, 4], possible: [9] }],
        [at('notes.bin'), { certain: [0], possible: [] }]
    ];
    const counts = node =>
        node.hits ? [`${node.name} ${node.hits}/${node.possibleHits}`, ...(node.children ?? []).flatMap(counts)] : [];
    const { root } = await map({ hits });
    expect(root.hits).toBe(4);
    expect(root.children.flatMap(counts)).toEqual(['src/main 4/1', 'shapes.py 4/1', 'Circle 2/0', 'area 2/0', 'draw 1/1']);
});

test('the map follows changed files and unsaved texts', async () => {
    const { map, at, write, engine } = await mapOn(FILES);
    await map({});
    rmSync(at('src'), { recursive: true });
    write('new.c', 'int a;\n');
    await engine.updateIndex();
    engine.open(at('new.c'), 'int unsaved;\n');
    expect((await map({})).root.children.map(outline)[1]).toBe('new.c 1 (unsaved 1)');
    expect((await map({})).root.lines).toBe(4);
});

test('the history says why it is missing, and otherwise gives a directory its newest commit and its busiest file', async () => {
    const { map, root } = await mapOn(FILES);
    expect((await map({ history: 'fresh' })).historyNotes).toEqual(['This folder is not under version control.']);
    const env = vcEnvironment(scratchTree().root);
    const date = '2001-02-03T04:05:06Z';
    sh(root, 'git init -q && git add tests && git commit -qm old', { ...env, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date });
    sh(root, 'git add src && git commit -qm new && echo >> src/main/shapes.py && git commit -qam newer', env);
    const { root: node, historyNotes } = await map({ history: 'fresh' });
    const [source, tests] = node.children;
    expect([historyNotes, source.commits, tests.commits, tests.lastCommit]).toEqual([[], 2, 0, Date.parse(date)]);
    expect(node.lastCommit).toBe(source.lastCommit);
});

test('a tree with no source has no map', async () => {
    const { map } = await mapOn({ 'notes.bin': '\0' });
    expect(await map({})).toMatchObject({ trail: [], isFound: true, languages: [] });
});

const fileOf = (path, lines) => ({ path, lines, language: 'c', role: 'source' });
const visible = (entry, place, area) => new VisibleMap({ place, area }, { tagsOf: async () => [] }).below(entry);

test('several trees stand side by side under names that tell them apart, and one within another is drawn once', async () => {
    const trees = ['/a/src', '/b/src', '/b/src/inner', '/c'].map((path, index) => ({ path, files: [fileOf('x.c', 9 - index)] }));
    const { root } = await visible(sizeTreeOf([...trees, { path: '/empty', files: [] }]), top, 0);
    expect(outline(root)).toBe('All folders 23 (a/src 9, b/src 8, c 6)');
    expect(root.children.map(node => placeOf(node, top).path)).toEqual(['/a/src', '/b/src', '/c']);
});

test('a huge directory is sent in parts that each lead to the next', async () => {
    const entry = sizeTreeOf([{ path: '/t', files: Array.from({ length: 1200 }, (_, index) => fileOf(`${index}.c`, 5)) }]);
    const { root } = await visible(entry, { path: '/t', skip: 500 }, 1000);
    expect([root.name, root.children.length]).toEqual(['700 smaller ones', 501]);
    expect(root.children.at(-1)).toMatchObject({ name: '200 smaller ones', lines: 1000, rest: { skip: 1000 } });
});

test('at any area the nodes add up, and zooming reaches every file once', async () => {
    const directories = fc.array(fc.constantFrom('a', 'ab', 'b c'), { maxLength: 3 });
    const files = fc.array(fc.tuple(directories, fc.oneof(fc.nat(5), fc.nat(5000))), { minLength: 1, maxLength: 40 });
    const check = async (sized, area) => {
        const all = sized.map(([names, lines], index) => fileOf([...names, `${index}.c`].join('/'), lines));
        const entry = sizeTreeOf([{ path: '/t', files: all }]);
        const filesAt = async wanted => {
            const { root, trail, isFound } = await visible(entry, wanted, area);
            expect(isFound).toBe(true);
            return filesIn(root, trail.at(-1).place);
        };
        const filesIn = async (node, place) => {
            if (node.kind === 'file' || !node.children) {
                return node.kind === 'file' ? [place.path] : filesAt(place);
            }
            expect(node.children.reduce((sum, { lines }) => sum + lines, 0)).toBe(node.lines);
            return (await Promise.all(node.children.map(child => filesIn(child, placeOf(child, place))))).flat();
        };
        expect((await filesAt(top)).sort()).toEqual(all.map(({ path }) => `/t/${path}`).sort());
    };
    await fc.assert(fc.asyncProperty(files, fc.constantFrom(0, 500, 20_000, 1e6), check));
});

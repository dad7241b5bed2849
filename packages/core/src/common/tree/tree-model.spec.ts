import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { asciiIndent, asciiSymbol } from './ascii-tree';
import { Expansion, ROOT } from './expansion';
import { RowFinder } from './row-finder';
import { NONE, RowList } from './row-list';
import { migratePlaces, TreeModel } from './tree-model';

/** `{ a: { b: {} } }` is a row `a` with a child `b`, whose key is `a\nb`. */
const rowsOf = (tree, parent = '') =>
    Object.entries(tree).map(([name, below]) => {
        const key = parent ? `${parent}\n${name}` : name;
        const children = rowsOf(below, key);
        return { key, name, children, expandable: children.length > 0 };
    });
const flat = (count, prefix = 'r') => Object.fromEntries(Array.from({ length: count }, (_, index) => [prefix + index, {}]));
const pathOf = text => text.split('/').map((_, index, names) => names.slice(0, index + 1).join('\n'));
const names = model => model.list.rows.map(row => row.name).join(' ');
const indexOf = (model, name) => model.list.rows.findIndex(row => row.name === name);

function modelOf(tree, height = 10) {
    const model = new TreeModel(row => row.children);
    model.height = height;
    model.show('file', rowsOf(tree));
    return model;
}

const NESTED = { a: { b: { c: { d: {} } }, e: {} }, f: { g: {} } };

describe('expansion', () => {
    test.each([
        [0, 'a f'],
        [1, 'a b e f g'],
        [2, 'a b c e f g'],
        [9, 'a b c d e f g']
    ])('to level %i shows %s', (levels, expected) => {
        const model = modelOf(NESTED);
        model.setExpanded(0, true);
        model.expandToLevel(NONE, levels);
        expect(names(model)).toBe(expected);
    });

    test('a toggle keeps the state below the row, and a level for the row replaces it', () => {
        const model = modelOf(NESTED);
        model.expandToLevel(0, 3);
        model.setExpanded(0, false);
        model.setExpanded(0, true);
        expect(names(model)).toBe('a b c d e f');
        model.setExpanded(2, false);
        model.expandToLevel(0, 1);
        expect(names(model)).toBe('a b e f');
        model.expandToLevel(0, 3);
        expect(names(model)).toBe('a b c d e f');
    });

    test('a level also reaches rows that arrive later', () => {
        const model = modelOf({ a: { b: {} } });
        model.expandToLevel(NONE, 2);
        model.show('file', rowsOf(NESTED));
        expect(names(model)).toBe('a b c e f g');
    });

    test('a row that is being renamed keeps its expansion, and its neighbour does not inherit it', () => {
        const model = modelOf({ Shap: { x: { y: {} } }, Next: { z: {} } });
        const edit = (tree, current) => {
            const before = model.list;
            model.show('file', rowsOf(tree));
            model.follow({ path: [current] }, false, before);
        };
        model.follow({ path: ['Shap'] }, true);
        model.expandToLevel(0, 2);
        edit({ Shape: { x: { y: {} } }, Next: { z: {} } }, 'Shape');
        expect(names(model)).toBe('Shape x y Next');
        edit({ Next: { z: {} } }, 'Next');
        expect(names(model)).toBe('Next');
    });
});

describe('following', () => {
    test.each([
        [{}, 'a f g', 'a'],
        [{ expands: true }, 'a b c e f g', 'c'],
        [{ expands: true, collapsesOthers: true }, 'a b c e f', 'c']
    ])('with %j shows %s and selects %s', (options, shown, selected) => {
        const model = modelOf(NESTED);
        model.setExpanded(1, true);
        model.follow({ path: pathOf('a/b/c'), ...options }, false);
        expect([names(model), model.selected.name]).toEqual([shown, selected]);
    });

    test('collapsing the others leaves the current row itself open', () => {
        const model = modelOf(NESTED);
        model.expandToLevel(NONE, 9);
        model.follow({ path: ['a'], expands: true, collapsesOthers: true }, false);
        expect(names(model)).toBe('a b e f');
    });

    test('a jump centres the row, a step scrolls by one, and highlighting alone does not scroll', () => {
        const model = modelOf(flat(100));
        model.follow({ path: ['r50'], scrolls: true }, false);
        expect(model.top).toBe(46);
        model.select(56);
        expect(model.top).toBe(47);
        model.follow({ path: ['r5'] }, false);
        expect([model.top, model.selectedIndex]).toEqual([47, 5]);
    });

    test('the same current row scrolls back only on insisting', () => {
        const model = modelOf(flat(100));
        const current = { path: ['r0'], scrolls: true };
        model.follow(current, false);
        model.scrollTo(60);
        model.follow(current, false);
        expect(model.top).toBe(60);
        model.follow(current, true);
        expect(model.top).toBe(0);
    });
});

describe('the place', () => {
    test('stays with its rows when others are added above', () => {
        const model = modelOf(flat(100));
        model.select(42);
        model.scrollTo(40.5);
        model.show('file', rowsOf({ ...flat(7, 'new'), ...flat(100) }));
        expect([model.top, model.selected.name]).toEqual([47.5, 'r42']);
    });

    test('comes back with its subject, after a taller window, and from storage', () => {
        const tree = { ...NESTED, ...flat(30) };
        const model = modelOf(tree);
        const state = shown => [names(shown), shown.top, shown.selected.name];
        model.setExpanded(0, true);
        model.select(1);
        model.scrollTo(20);
        const before = state(model);

        model.show('other', rowsOf(tree));
        expect([model.top, model.selected, model.list.isExpanded(0)]).toEqual([0, undefined, false]);
        model.show('file', []);
        model.show('file', rowsOf(tree));
        model.height = 100;
        expect(model.top).toBe(0);
        model.height = 10;
        expect(state(model)).toEqual(before);

        const reloaded = modelOf({});
        reloaded.restore(JSON.parse(JSON.stringify(model.store())));
        reloaded.show('file', rowsOf(tree));
        expect(state(reloaded)).toEqual(before);
    });

    test('the sticky row is the parent of the rows below it, and collapsing it leaves it in view', () => {
        const model = modelOf({ ...flat(20), a: flat(50, 'c'), ...flat(20, 'z') });
        model.hasStickyRow = true;
        model.setExpanded(20, true);
        expect([10, 30, 69, 70].map(top => (model.scrollTo(top), model.stickyIndex))).toEqual([NONE, 20, 20, NONE]);
        model.scrollTo(50);
        model.setExpanded(20, false);
        expect(model.top).toBe(19);
    });

    test('a selected row is always in view, and never under the sticky one', () => {
        const tree = fc.letrec(tie => ({
            tree: fc.dictionary(fc.stringMatching(/^[a-z]{2}$/), fc.oneof({ maxDepth: 3 }, fc.constant({}), tie('tree')))
        })).tree;
        fc.assert(
            fc.property(tree, fc.double({ min: 1, max: 20, noNaN: true }), fc.array(fc.nat()), (rows, height, picks) => {
                const model = modelOf({ ...rows, last: {} }, height);
                model.hasStickyRow = true;
                model.expandToLevel(NONE, 9);
                for (const index of picks.map(pick => pick % model.list.length)) {
                    model.select(index);
                    const covered = model.stickyIndex === NONE || model.stickyIndex === index ? 0 : 1;
                    expect(index + 1e-9).toBeGreaterThanOrEqual(model.top + covered);
                    expect(index + 1 - 1e-9).toBeLessThanOrEqual(model.top + height);
                }
            })
        );
    });
});

describe('type to find', () => {
    const TREE = { main: {}, queue_pop: {}, Queue_push: {}, __init__: {}, requeue: {}, Hidden: { inner: {} }, İz: {} };

    function finderOf(mode = 'prefix') {
        const model = modelOf(TREE);
        const everything = new Expansion();
        everything.setLevels(ROOT, 9);
        const finder = new RowFinder(model, () => new RowList(rowsOf(TREE), row => row.children, everything));
        finder.mode = mode;
        return { model, finder, state: () => [finder.pattern, model.selected?.name, finder.position, finder.count] };
    }

    test.each([
        ['prefix', 'QUE', 'queue_pop', 2],
        ['substring', 'que', 'queue_pop', 3],
        ['prefix', 'push', undefined, 0],
        ['substring', 'push', 'Queue_push', 1],
        ['prefix', 'init', '__init__', 1],
        ['prefix', '__i', '__init__', 1],
        ['prefix', 'inn', 'inner', 1],
        ['substring', 'z', 'İz', 1],
        ['substring', '.*', undefined, 0]
    ])('by %s, %s finds %s', (mode, typed, name, count) => {
        const { finder, model } = finderOf(mode);
        finder.type(typed);
        expect([model.selected?.name, finder.count]).toEqual([name, count]);
    });

    test('End completes and then steps round, and a failing pattern stays until it is shortened', () => {
        const { finder, state, model } = finderOf();
        finder.type('q');
        finder.completeOrStep();
        expect(state()).toEqual(['queue_p', 'queue_pop', 1, 2]);
        finder.completeOrStep();
        expect(state()).toEqual(['queue_p', 'Queue_push', 2, 2]);
        finder.completeOrStep();
        expect(model.selectedIndex).toBe(indexOf(model, 'queue_pop'));
        finder.type('😀');
        finder.completeOrStep();
        expect(state()).toEqual(['queue_p😀', 'queue_pop', 0, 0]);
        finder.shorten();
        finder.type('u');
        finder.completeOrStep();
        expect(state()).toEqual(['queue_push', 'Queue_push', 1, 1]);
    });
});

test.each([
    [4, true, ['[-] a', ' |  [-] b', ' |   `- [+] c', ' `- * e', '[-] f', ' `- [x] g']],
    [2, true, ['[-] a', '| [-] b', '| `-[+] c', '`-* e', '[-] f', '`-[x] g']],
    [3, false, ['[-] a', '   [-] b', '      [+] c', '   * e', '[-] f', '   [x] g']]
])('ASCII with an indent of %i, guides %s', (indent, guides, expected) => {
    const model = modelOf(NESTED);
    model.expandToLevel(NONE, 2);
    const { list } = model;
    list.rows.at(-1).empty = true;
    expect(list.rows.map(({ name }, at) => `${asciiIndent(list, at, indent, guides)}${asciiSymbol(list, at)} ${name}`)).toEqual(
        expected
    );
});

test('the expansion, selection and scroll position of version 2 move to the new keys, also after a further reload', () => {
    const expansion = { toggles: [['old', { expanded: true, time: 1 }]], orders: [['old\nb', { levels: 2, time: 2 }]], time: 2 };
    const place = { expansion, selected: ['old', 'old\ne'], top: 1, anchor: 'old\nb\nc', showsSelection: false };
    const [first, second] = [modelOf({}), modelOf({}, 2)];
    first.restore(migratePlaces([['other', place]]));
    second.restore(JSON.parse(JSON.stringify(first.store())));
    second.show('other', rowsOf(NESTED));
    second.migrateKeys(key => key.replace('old', 'a'));
    expect([names(second), second.selected.name, second.top]).toEqual(['a b c d e f', 'e', 2]);
});

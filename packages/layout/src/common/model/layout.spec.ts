import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BUILT_IN_LAYOUTS } from './built-in-layouts';
import { nextAfter, paneKey, resolveLayout, windowsOf, windowsOfLayout, withStandIns } from './layout';

const window = (id, size) => ({ window: id, size });
const layout = {
    name: 'sample',
    left: {
        split: 'column',
        size: 0.3,
        panes: [window('a', 0.5), { split: 'row', size: 0.5, panes: [window('b', 0.25), window('c', 0.75)] }]
    },
    right: window('d', 0.2)
};
const resolve = (installed, sizes = {}) => resolveLayout(layout, new Set(installed), sizes);

const LEFT8 = BUILT_IN_LAYOUTS.find(({ name }) => name === 'left8');

test('left8 stacks the four windows', () => {
    expect(windowsOf(LEFT8.left)).toEqual(['ecb-directories', 'ecb-sources', 'ecb-methods', 'ecb-history']);
});

test('with every window installed, a layout is drawn as written', () => {
    expect(resolve('abcd')).toEqual(layout);
});

test('a window that is left alone in a split takes its place, and an empty side goes', () => {
    expect(resolve('c')).toEqual({ name: 'sample', left: window('c', 0.3) });
});

test('stored sizes replace the written ones, unless they are no shares', () => {
    const { left, right } = resolve('abcd', { 'a+b+c': 0.4, b: 0.5, c: 0.5, d: 7 });
    expect([left.size, left.panes[1].panes.map(pane => pane.size), right.size]).toEqual([0.4, [0.5, 0.5], 0.2]);
});

test('the installed windows keep their order, and the shares of each split add up to one', () => {
    const expectWholeSplits = pane => {
        if (pane?.panes) {
            expect(pane.panes.reduce((sum, inner) => sum + inner.size, 0)).toBeCloseTo(1);
            pane.panes.forEach(expectWholeSplits);
        }
    };
    const sizes = fc.dictionary(fc.constantFrom('a', 'b', 'c', 'b+c'), fc.double({ min: -1, max: 2 }));
    fc.assert(
        fc.property(fc.subarray(['a', 'b', 'c']), sizes, (installed, stored) => {
            const { left } = resolve(installed, stored);
            expect(left ? windowsOf(left) : []).toEqual(installed);
            expectWholeSplits(left);
        })
    );
});

test("a stand-in takes a window's place and its stored size, unless the layout has it already", () => {
    const withBar = withStandIns(LEFT8, new Map([['ecb-sources', 'bar']]));
    expect(windowsOfLayout(withBar)).toEqual(['ecb-directories', 'bar', 'ecb-methods', 'ecb-history']);
    expect(paneKey(withBar.left)).toBe(paneKey(LEFT8.left));
    expect(withStandIns(LEFT8, new Map([['ecb-sources', 'ecb-methods']]))).toEqual(LEFT8);
});

test.each([
    [['left9', 'left14'], 'left8', 'left9'],
    [['left9', 'left14'], 'left9', 'left14'],
    [['left9', 'left14'], 'left14', 'left9'],
    [['a', 'b'], undefined, 'a'],
    [[], 'a', undefined]
])('in the cycle %j, %s is followed by %s', (names, current, next) => {
    expect(nextAfter(names, current)).toBe(next);
});

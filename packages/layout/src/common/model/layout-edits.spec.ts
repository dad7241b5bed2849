import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryLayout } from '../../../../../test/support/arbitrary-layout';
import { sidesOf, windowsOfLayout } from './layout';
import { assignWindow, moveToSides, removeWindow, splitWindow } from './layout-edits';
import { readLayout, writeLayout } from './layout-json';

const layout = { name: 'draft', left: { split: 'column', size: 0.3, panes: [{ window: 'a' }, { window: 'b' }] } };

test('a split along the column joins it, and one across nests', () => {
    expect(splitWindow(layout, 'b', 'column', 'c').left.panes).toEqual([
        { window: 'a', size: 0.5 },
        { window: 'b', size: 0.25 },
        { window: 'c', size: 0.25 }
    ]);
    expect(splitWindow(layout, 'b', 'row', 'c').left.panes[1]).toMatchObject({
        split: 'row',
        size: 0.5,
        panes: [{ window: 'b' }, { window: 'c' }]
    });
});

test('the last window of a split takes its place', () => {
    expect(removeWindow(layout, 'a').left).toEqual({ window: 'b', size: 0.3 });
});

test('the neighbours of a removed window keep their proportion, also one without a size', () => {
    const panes = [{ window: 'a', size: 1 }, { window: 'b' }, { window: 'c', size: 3 }];
    const { left } = removeWindow({ name: 'draft', left: { split: 'column', panes } }, 'a');
    expect(left.panes.map(({ size }) => size)).toEqual([expect.closeTo(0.4), expect.closeTo(0.6)]);
});

test('assigning a window that is in use swaps the two', () => {
    expect(windowsOfLayout(assignWindow(layout, 'a', 'b'))).toEqual(['b', 'a']);
    expect(windowsOfLayout(assignWindow(layout, 'a', 'c'))).toEqual(['c', 'b']);
});

test('a column becomes a row at the top, and a new side gets the spare window', () => {
    expect(moveToSides(layout, ['top'], 'c')).toEqual({ name: 'draft', top: { split: 'row', panes: layout.left.panes } });
    expect(moveToSides(layout, ['left', 'right'], 'c')).toEqual({ ...layout, right: { window: 'c' } });
});

test('moving and splitting lose no window, and give a layout that can be saved', () => {
    const sides = fc.constantFrom(['left'], ['right'], ['top'], ['left', 'right']);
    fc.assert(
        fc.property(arbitraryLayout, sides, fc.constantFrom('row', 'column'), (before, targets, split) => {
            const after = moveToSides(splitWindow(before, 'w0', split, 'added'), targets, 'spare');
            expect(sidesOf(after)).toEqual(targets);
            expect(windowsOfLayout(after)).toEqual(expect.arrayContaining([...windowsOfLayout(before), 'added']));
            expect(readLayout('mine', writeLayout(after)).fault).toBeUndefined();
        })
    );
});

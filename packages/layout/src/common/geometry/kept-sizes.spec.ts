import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryLayout } from '../../../../../test/support/arbitrary-layout';
import { paneKey, resolveLayout, sidesOf, windowsOfLayout } from '../model/layout';
import { assignWindow, moveToSides, removeWindow, splitWindow } from '../model/layout-edits';
import { arrange } from './arrangement';
import { applyEdits, resizedPanes, sizesAfterEdits, withSizes } from './kept-sizes';

const column = (...windows) => ({ split: 'column', panes: windows.map(window => ({ window })) });
const LAYOUT = { name: 'mine', left: column('a', 'b'), right: { window: 'c' } };
const SIZES = { 'a+b': 0.4, a: 0.8, b: 0.2, c: 0.1 };
const INSTALLED = new Set('abcd');
const dragTo = sizes => layout => resolveLayout(layout, INSTALLED, sizes);

test.each([
    ['no edit', [], SIZES],
    ['an edit that is taken back', [l => splitWindow(l, 'c', 'column', 'd'), l => removeWindow(l, 'd')], SIZES],
    ['a split', [l => splitWindow(l, 'b', 'column', 'd')], { 'a+b+d': 0.4, a: 0.8, b: 0.1, d: 0.1, c: 0.1 }],
    ['a removal', [l => removeWindow(l, 'a')], { b: 0.4, c: 0.1 }],
    ['another window in the same place', [l => assignWindow(l, 'a', 'd')], { 'd+b': 0.4, d: 0.8, b: 0.2, c: 0.1 }],
    ['a border that is dragged in the picture', [dragTo({ a: 0.3, b: 0.7 })], { 'a+b': 0.4, c: 0.1 }],
    ['a move to the top, where a width means nothing', [l => moveToSides(l, ['top'], 'd')], {}]
])('the sizes after %s', (_, edits, expected) => {
    expect(sizesAfterEdits(LAYOUT, edits, { sizes: SIZES }, INSTALLED)).toEqual(expected);
});

test('dragged sizes do not take in the stored ones that they lie over', () => {
    const edits = [l => assignWindow(l, 'a', 'd')];
    expect(sizesAfterEdits(LAYOUT, edits, { sizes: { 'a+b': 0.3 }, below: SIZES }, INSTALLED)).toEqual({ 'd+b': 0.3 });
});

test('a side keeps its width although one of its views is closed', () => {
    const layout = { name: 'mine', left: column('a', 'shell') };
    const sizes = { a: 0.4, 'x+y': 0.5 };
    const edits = [l => splitWindow(l, 'a', 'column', 'b')];
    expect(sizesAfterEdits(layout, edits, { sizes }, INSTALLED)).toEqual({ 'a+b': 0.4, 'x+y': 0.5 });
});

test('a saved layout is drawn as the picture showed it', () => {
    const edit = fc.tuple(fc.nat(3), fc.nat(), fc.nat(), fc.constantFrom('row', 'column'));
    const shares = fc.infiniteStream(fc.option(fc.integer({ min: 10, max: 40 }), { nil: undefined, freq: 2 }));
    const keysOf = pane => [paneKey(pane), ...(pane.panes ?? []).flatMap(keysOf)];
    const frame = { width: 3000, pageWidth: 3000, height: 3000, windowMin: { width: 1, height: 1 } };
    fc.assert(
        fc.property(arbitraryLayout, fc.array(edit, { maxLength: 3 }), shares, (layout, steps, percents) => {
            const installed = new Set([...windowsOfLayout(layout), 'n0', 'n1', 'n2']);
            const edits = steps.map(([kind, first, second, split], index) => edited => {
                const windows = windowsOfLayout(edited);
                const [one, other] = [first, second].map(choice => windows[choice % windows.length]);
                return [
                    () => splitWindow(edited, one, split, `n${index}`),
                    () => (windows.length > 1 ? removeWindow(edited, one) : edited),
                    () => assignWindow(edited, one, other),
                    () => moveToSides(edited, [['left'], ['top'], ['left', 'right']][second % 3], `n${index}`)
                ][kind]();
            });
            const keys = sidesOf(layout).flatMap(side => keysOf(layout[side]));
            const [stored, dragged] = [0, 1].map(() =>
                Object.fromEntries(keys.map(key => [key, percents.next().value / 100]).filter(([, share]) => share))
            );
            const kept = {
                ...sizesAfterEdits(layout, edits, { sizes: stored }, installed),
                ...sizesAfterEdits(layout, edits, { sizes: dragged, below: stored }, installed)
            };
            const pictured = arrange(applyEdits(withSizes(layout, { ...stored, ...dragged }, installed), edits), frame).windows;
            const drawn = arrange(resolveLayout(applyEdits(layout, edits), installed, kept), frame).windows;
            for (const [id, box] of pictured) {
                Object.keys(box).forEach(edge => expect(Math.abs(drawn.get(id)[edge] - box[edge])).toBeLessThan(15));
            }
        })
    );
});

test('a new definition resizes only the panes whose sizes it changes', () => {
    expect(resizedPanes(LAYOUT, structuredClone(LAYOUT), INSTALLED)).toEqual([]);
    expect(resizedPanes(LAYOUT, { ...LAYOUT, right: { window: 'c', size: 300 } }, INSTALLED)).toEqual(['c']);
    expect(resizedPanes(LAYOUT, dragTo({ a: 0.3 })(LAYOUT), INSTALLED)).toEqual(['a', 'b']);
});

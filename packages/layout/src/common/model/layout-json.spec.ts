import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryLayout } from '../../../../../test/support/arbitrary-layout';
import { readLayout, savingFault, writeLayout } from './layout-json';

const nested = depth => (depth === 1 ? { window: 'a' } : { split: 'row', panes: [nested(depth - 1)] });
const many = count => ({ split: 'row', panes: Array.from({ length: count }, (_, index) => ({ window: `w${index}` })) });

test('a layout of version 1 is read, with or without its version', () => {
    const left = { split: 'column', size: 300, panes: [{ window: 'ecb-methods', size: 2 }, { window: 'outline-view' }] };
    expect(readLayout('Übersicht 2', { version: 1, left }).layout).toEqual({ name: 'Übersicht 2', left });
    expect(readLayout('mine', { left }).layout).toEqual({ name: 'mine', left });
});

test.each([
    [[], 'it must be an object, not []'],
    [{}, 'it needs "left", "right" or "top"'],
    [{ version: 2, left: { window: 'a' } }, 'its version is 2, and this ECB reads version 1'],
    [{ bottom: { window: 'a' } }, 'it has the key "bottom", and can only have "version", "left", "top", "right"'],
    [{ left: 'a' }, 'left must be an object, not "a"'],
    [{ left: {} }, 'left needs "window" or "split"'],
    [{ left: { window: 3 } }, "left.window must be a window's id, not 3"],
    [{ left: { window: 'a', split: 'row' } }, 'left has the key "split", and can only have "window", "size"'],
    [{ top: { split: 'rows', panes: [] } }, 'top.split must be "column" or "row", not "rows"'],
    [{ top: { split: 'row' } }, 'top.panes must be a list of panes, not nothing'],
    [
        { top: { split: 'row', panes: [{ window: 'a' }, { window: 'b', size: '30%' }] } },
        'top.panes[1].size must be a positive number, not "30%"'
    ],
    [{ left: { window: 'a' }, right: { window: 'a' } }, 'the window "a" is placed twice'],
    [{ left: nested(9) }, `left${'.panes[0]'.repeat(8)} is nested more than 8 deep`],
    [{ left: many(33) }, 'it has more than 32 windows']
])('the fault of %j is named', (json, fault) => {
    expect(readLayout('mine', json)).toEqual({ name: 'mine', fault });
});

test.each(['left8', '', ' a', '__proto__', '$(zap)', 'x'.repeat(41)])('%j cannot name a layout', name => {
    expect(readLayout(name, { left: { window: 'a' } }).fault).toMatch(/name/);
});

test('what is written is read back', () => {
    fc.assert(
        fc.property(arbitraryLayout, layout => {
            expect(readLayout(layout.name, JSON.parse(JSON.stringify(writeLayout(layout)))).layout).toEqual(layout);
        })
    );
});

test('any JSON gives a layout or a fault', () => {
    const key = fc.constantFrom('left', 'top', 'window', 'split', 'panes', 'size', 'row');
    fc.assert(
        fc.property(fc.anything({ key, values: [key, fc.double(), fc.constant(null)] }), json => {
            const { layout, fault } = readLayout('mine', json);
            expect([layout, fault].filter(Boolean)).toHaveLength(1);
        })
    );
});

test.each([
    ['new', { window: 'a' }, undefined],
    ['Mine', { window: 'a' }, undefined],
    ['mine', { window: 'a' }, 'you have a layout of that name.'],
    ['left8', { window: 'a' }, 'a built-in layout has that name.'],
    ['new', many(33), 'it has more than 32 windows.']
])('saving %s beside the layout "mine" is checked', (name, left, fault) => {
    expect(savingFault({ name, left }, ['mine'])).toBe(fault);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryLayout } from '../../../../../test/support/arbitrary-layout';
import { windowsOfLayout } from './layout';
import { hidesWindows, isLayoutState, revealing, shownPart } from './layout-state';

const layout = { name: 'both', left: { split: 'column', panes: [{ window: 'a' }, { window: 'b' }] }, right: { window: 'c' } };
const state = { active: true, name: 'both', hiddenSides: [] };

test.each([
    [{}, { left: ['a', 'b'], right: ['c'] }],
    [{ active: false }, {}],
    [{ hiddenSides: ['left'] }, { right: ['c'] }],
    [{ maximized: 'b' }, { left: ['b'] }],
    [{ maximized: 'c' }, { right: ['c'] }],
    [{ maximized: 'absent' }, { left: ['absent'] }]
])('with %j, the screen has %j', (change, expected) => {
    const { name, ...sides } = shownPart(layout, { ...state, ...change });
    const windows = Object.entries(sides).map(([side, left]) => [side, windowsOfLayout({ left })]);
    expect([name, Object.fromEntries(windows)]).toEqual(['both', expected]);
});

test('revealing a window shows it from any state', () => {
    const window = fc.constantFrom('w0', 'w1', 'w5', 'absent');
    const change = fc.record({
        hiddenSides: fc.subarray(['left', 'top', 'right']),
        maximized: fc.option(window, { nil: undefined })
    });
    fc.assert(
        fc.property(arbitraryLayout, change, window, (any, changed, wanted) => {
            const revealed = revealing(any, { ...state, ...changed }, wanted);
            expect(windowsOfLayout(shownPart(any, revealed))).toContain(wanted);
            expect(isLayoutState(JSON.parse(JSON.stringify(revealed)))).toBe(true);
        })
    );
});

test.each([
    [[], [], undefined],
    [['c'], ['python'], undefined],
    [[], ['markdown'], true],
    [['*'], ['markdown'], true],
    [['markdown'], ['*'], false],
    [['*'], [], false],
    [[], ['*'], true],
    [['markdown'], ['markdown'], false]
])('if %j show the windows and %j hide them, Markdown hides them: %s', (show, hide, expected) => {
    expect(hidesWindows('markdown', show, hide)).toBe(expected);
});

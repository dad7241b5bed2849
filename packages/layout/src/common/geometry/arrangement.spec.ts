import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arbitraryLayout } from '../../../../../test/support/arbitrary-layout';
import { resolveLayout, windowsOfLayout } from '../model/layout';
import { arrange, fixedAxes, pinLengths } from './arrangement';
import { borderBox, moveBorder, sizesAfterMove, sizesOf } from './track';

const page = (width, height, more = {}) => ({ width, height, pageWidth: width, ...more });
const column = {
    split: 'column',
    panes: [
        { window: 'a', size: 1 },
        { window: 'b', size: 3 }
    ]
};
const arbitraryFrame = least =>
    fc
        .tuple(
            fc.integer({ min: least, max: 4000 }),
            fc.integer({ min: least, max: 3000 }),
            fc.option(fc.record({ height: fc.integer({ min: 0, max: 5000 }), underWindows: fc.boolean() }), { nil: undefined })
        )
        .map(([width, height, compile]) => page(width, height, { compile }));
const withSizes = (layout, sizes) => resolveLayout(layout, new Set(windowsOfLayout(layout)), sizes);

test('a column stands beside the edit area, and the compile window below the editors or below all', () => {
    const draw = underWindows =>
        arrange({ left: { ...column, size: 200 } }, page(1000, 601, { compile: { height: 100, underWindows } }));
    expect(draw(false)).toMatchObject({
        windows: new Map([
            ['a', { x: 0, y: 0, width: 200, height: 150 }],
            ['b', { x: 0, y: 151, width: 200, height: 450 }]
        ]),
        editArea: { x: 201, y: 0, width: 799, height: 500 },
        compile: { x: 201, y: 501, width: 799, height: 100 }
    });
    expect(draw(true).compile).toEqual({ x: 0, y: 501, width: 1000, height: 100 });
});

test.each([
    ['a share of a small page', { left: column }, page(1000, 700), 240],
    ['no more than names need on a large page', { left: column }, page(2560, 1440), 460],
    ['less when there are two', { left: column, right: { window: 'c' } }, page(1000, 700), 200],
    ['what the settings say', { left: column }, page(1000, 700, { sideSize: { width: 0.4, height: 0 } }), 400],
    [
        "its layout's own width before that",
        { left: { ...column, size: 300 } },
        page(1000, 700, { sideSize: { width: 0.4 } }),
        300
    ],
    ['no more than the editors can spare', { left: { ...column, size: 5000 } }, page(1000, 700), 839]
])('a side takes %s', (_, layout, frame, width) => {
    expect(arrange(layout, frame).windows.get('a').width).toBe(width);
});

test('pinned lengths survive a resize, and the last window takes up the difference', () => {
    const pinned = pinLengths(arrange({ left: column }, page(1000, 401)), ['width', 'height']);
    expect([...arrange({ left: column }, page(1500, 801, { pinned })).windows.values()]).toEqual([
        { x: 0, y: 0, width: 240, height: 100 },
        { x: 0, y: 101, width: 240, height: 700 }
    ]);
});

test.each([
    ['none', 'left', []],
    ['auto', 'left', ['width']],
    ['auto', 'top', ['height']],
    ['width', 'top', ['width']],
    ['height', 'left', ['height']],
    ['both', 'left', ['width', 'height']]
])('with fixSize %s, windows at the %s keep their %j', (fix, side, axes) => {
    expect(fixedAxes(fix, { [side]: column })).toEqual(axes);
});

test('windows, edit area, compile window and borders tile any frame in whole pixels', () => {
    const overlap = (a, b) =>
        Math.max(0, Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x)) *
        Math.max(0, Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y));
    fc.assert(
        fc.property(arbitraryLayout, arbitraryFrame(200), (layout, frame) => {
            const { windows, editArea, compile, tracks } = arrange(layout, frame);
            const borders = tracks.flatMap(track => track.cells.slice(1).map((_, index) => borderBox(track, index)));
            const boxes = [...windows.values(), editArea, ...(compile ? [compile] : []), ...borders];
            expect([...windows.keys()].sort()).toEqual(windowsOfLayout(layout).sort());
            expect(boxes.flatMap(Object.values).every(number => Number.isInteger(number) && number >= 0)).toBe(true);
            expect(boxes.reduce((area, box) => area + overlap(box, { x: 0, y: 0, ...frame }), 0)).toBe(
                frame.width * frame.height
            );
            expect(boxes.some((box, index) => boxes.slice(index + 1).some(other => overlap(box, other) > 0))).toBe(false);
        })
    );
});

test('the sizes read from a drawing draw it again', () => {
    fc.assert(
        fc.property(arbitraryLayout, arbitraryFrame(2000), (layout, frame) => {
            const { windows, tracks } = arrange(layout, frame);
            expect(arrange(withSizes(layout, sizesOf(...tracks)), frame).windows).toEqual(windows);
        })
    );
});

test('a dragged border lands under the pointer, and stops where its neighbour would get too small', () => {
    const layout = { name: 'dragged', left: column };
    const heightsAfter = distance => {
        const track = arrange(layout, page(1000, 401)).tracks.find(({ cells }) => cells[0].key === 'a');
        const sizes = sizesAfterMove(moveBorder(track, 0, distance), 0);
        return [...arrange(withSizes(layout, sizes), page(1000, 401)).windows.values()].map(box => box.height);
    };
    expect([37, -1000, 1000].map(heightsAfter)).toEqual([
        [137, 263],
        [50, 350],
        [350, 50]
    ]);
});

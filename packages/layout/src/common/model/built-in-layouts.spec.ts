import { describe, expect, test } from 'vitest';
import { outlineOf, OUTLINES } from '../../../../../test/support/layout-outlines';
import { arrange } from '../geometry/arrangement';
import { BUILT_IN_LAYOUTS } from './built-in-layouts';

/** What Theia's activity bar takes of the page's width, and its menu and status bar of the height. */
const BARS = { width: 48, height: 54 };

const edges = ({ x, y, width, height }) => ({ left: x, top: y, right: x + width, bottom: y + height, width, height });

test('each of the 27 layouts has an outline', () => {
    expect(BUILT_IN_LAYOUTS).toHaveLength(27);
    expect(Object.keys(OUTLINES)).toEqual(BUILT_IN_LAYOUTS.map(({ name }) => name));
});

describe.each([
    [1280, 720],
    [2560, 1440]
])('on a page of %i by %i', (pageWidth, pageHeight) => {
    test.each(BUILT_IN_LAYOUTS)('$name has its outline, and room for each window', layout => {
        const frame = { x: 0, y: 0, width: pageWidth - BARS.width, height: pageHeight - BARS.height, pageWidth };
        const { windows, editArea } = arrange(layout, frame);
        const boxes = [...windows, ['ecb-edit-area', editArea]].map(([id, box]) => ({
            letter: id.replace('ecb-', '')[0].toUpperCase(),
            ...edges(box)
        }));
        const expected = { outline: OUTLINES[layout.name], isRoomy: true, favoursEditor: true };
        expect(outlineOf({ boxes, whole: edges(frame) })).toEqual(expected);
    });
});

import { expect, test } from 'vitest';
import { describeBytes, nextZoom, sizeOfViewBox, zoomToFit } from './image-size';

test('an image is fitted by its tighter side, and is never enlarged', () => {
    const room = { width: 400, height: 300 };
    expect([zoomToFit({ width: 800, height: 1200 }, room), zoomToFit({ width: 16, height: 16 }, room)]).toEqual([0.25, 1]);
});

test('zooming goes to the next step, and stays at the last one', () => {
    expect([nextZoom(0.8, 1), nextZoom(1, -1), nextZoom(32, 1), nextZoom(0.01, -1)]).toEqual([1, 0.75, 32, 0.01]);
});

test.each([
    ['<?xml version="1.0"?>\n<svg viewBox="-1, 0 24 12.5" stroke-width="2">', { width: 24, height: 12.5 }],
    ['<svg width="100%" viewBox="0 0 24 12">', { width: 24, height: 12 }],
    ['<svg width="2cm" viewBox="0 0 24 12">', undefined],
    ['<svg viewBox="0 0 wide">', undefined]
])('the SVG %j is given the size %j', (svg, size) => {
    expect(sizeOfViewBox(svg)).toEqual(size);
});

test('a size is given in the unit that suits it', () => {
    expect([1, 1023, 1536, 5 * 2 ** 20].map(describeBytes)).toEqual(['1 byte', '1023 bytes', '1.5 KB', '5.0 MB']);
});

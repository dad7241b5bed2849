import fc from 'fast-check';
import { expect, test } from 'vitest';
import { heightOfLine, lineAtHeight } from './scroll-map';

test('a place between two blocks lies in proportion, and one outside them at the nearest end', () => {
    const blocks = { lines: [2, 4, 14], topOf: index => [20, 60, 160][index] };
    expect([0, 2, 3, 9, 14, 99].map(line => heightOfLine(blocks, line))).toEqual([0, 20, 40, 110, 160, 160]);
    expect(lineAtHeight({ lines: [], topOf: () => 0 }, 50)).toBe(0);
});

test('the height of a line leads back to that line', () => {
    const steps = fc.array(fc.tuple(fc.integer({ min: 1, max: 50 }), fc.integer({ min: 1, max: 900 })), { minLength: 1 });
    fc.assert(
        fc.property(steps, fc.double({ min: 0, max: 1, noNaN: true }), (sizes, share) => {
            const sum = (count, axis) => sizes.slice(0, count).reduce((total, size) => total + size[axis], 0);
            const blocks = { lines: sizes.map((_, index) => sum(index, 0)), topOf: index => sum(index, 1) };
            const line = share * blocks.lines.at(-1);
            expect(lineAtHeight(blocks, heightOfLine(blocks, line))).toBeCloseTo(line);
        })
    );
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeSortedLines, sortLines } from './sorted-lines';

const line = fc.string({ unit: fc.constantFrom('a', 'B', '_', '\t', 'ä', '\uffee', '🙂'), maxLength: 9 });

test('sorting parts and merging them gives all lines in the order of their bytes', () => {
    fc.assert(
        fc.property(fc.array(fc.array(line)), parts => {
            const merged = mergeSortedLines(parts.map(lines => sortLines(Buffer.from(lines.map(text => `${text}\n`).join('')))));
            const expected = parts.flat().sort((left, right) => Buffer.compare(Buffer.from(left), Buffer.from(right)));
            expect(Buffer.concat([...merged]).toString()).toBe(expected.map(text => `${text}\n`).join(''));
        })
    );
});

test('a line may be longer than a chunk', () => {
    const long = `b${'x'.repeat(3e6)}\n`;
    const merged = mergeSortedLines([Buffer.from('a\nc\n'), Buffer.from(long)]);
    expect(Buffer.concat([...merged]).toString() === `a\n${long}c\n`).toBe(true);
});

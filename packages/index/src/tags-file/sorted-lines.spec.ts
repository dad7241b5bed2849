import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeSortedLines, sortLines } from './sorted-lines';

const line = fc.string({ unit: fc.constantFrom('a', 'B', '_', '\t', 'ä', '\uffee', '🙂'), maxLength: 4 });

test('sorting parts and merging them gives all lines in the order of their bytes', () => {
    fc.assert(
        fc.property(fc.array(fc.array(line)), parts => {
            const merged = mergeSortedLines(parts.map(lines => sortLines(Buffer.from(lines.map(text => `${text}\n`).join('')))));
            const expected = parts.flat().sort((left, right) => Buffer.compare(Buffer.from(left), Buffer.from(right)));
            expect(Buffer.concat([...merged]).toString()).toBe(expected.map(text => `${text}\n`).join(''));
        })
    );
});

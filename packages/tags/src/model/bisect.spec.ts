import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bisect } from './bisect';
import { SourceText } from './source-text';

test('bisect finds what a linear search from the same start finds', () => {
    fc.assert(
        fc.property(fc.array(fc.nat(20)), fc.nat(21), fc.nat(), (numbers, sought, skipped) => {
            const sorted = numbers.toSorted((left, right) => left - right);
            const start = skipped % (sorted.length + 1);
            const expected = [...sorted, Infinity].findIndex((number, index) => index >= start && number >= sought);
            expect(bisect(sorted.length, index => sorted[index] < sought, start)).toBe(expected);
        })
    );
});

test('the line of an offset does not depend on which offsets were asked for before', () => {
    const texts = fc.string({ unit: fc.constantFrom('a', '\n'), maxLength: 40, size: 'max' });
    fc.assert(
        fc.property(texts, fc.array(fc.nat(40)), (text, offsets) => {
            const source = new SourceText(text);
            expect(offsets.map(offset => source.lineAt(offset))).toEqual(
                offsets.map(offset => text.slice(0, offset).split('\n').length - 1)
            );
        })
    );
});

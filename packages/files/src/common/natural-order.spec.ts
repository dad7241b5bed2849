import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareNames } from './natural-order';

test('numbers count, case does not, and dot-files come last', () => {
    const sorted = ['alpha.c', 'Makefile', 'part2.c', 'part10.c', 'README', '.gitignore'];
    expect(sorted.toReversed().sort(compareNames)).toEqual(sorted);
});

test('the order does not depend on the order in which the disk lists the names', () => {
    const names = fc.uniqueArray(fc.string({ unit: fc.constantFrom(...'aA01._é') }));
    fc.assert(
        fc.property(names, list => {
            expect(list.toSorted(compareNames)).toEqual(list.toReversed().sort(compareNames));
        })
    );
});

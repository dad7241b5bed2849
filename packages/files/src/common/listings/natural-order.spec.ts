import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sortByName } from './natural-order';

const sort = (names, by = 'name', ignoreCase = true) => sortByName(names, name => name, { by, ignoreCase });

test.each([
    ['name', true, 'alpha.c core.c core-io.c école.c Makefile part2.c part10.c README zeta.c .gitignore'],
    ['name', false, 'Makefile README alpha.c part2.c part10.c .gitignore'],
    ['extension', true, 'Makefile a2.c a10.c B.C a.h a.mp3 a.mp10 .gitignore']
])('by %s, ignoring case: %s', (by, ignoreCase, names) => {
    expect(sort(names.split(' ').reverse(), by, ignoreCase).join(' ')).toBe(names);
});

test('with no order, the names stay as they come', () => {
    expect(sort(['b', 'c', 'a'], 'none')).toEqual(['b', 'c', 'a']);
});

test('the order does not depend on the order in which the disk lists the names', () => {
    const names = fc.uniqueArray(fc.string({ unit: fc.constantFrom(...'aA0019._é-'), maxLength: 6 }), { maxLength: 30 });
    const orders = fc.tuple(fc.constantFrom('name', 'extension'), fc.boolean());
    const shuffled = names.chain(list => fc.tuple(fc.constant(list), fc.shuffledSubarray(list, { minLength: list.length })));
    fc.assert(
        fc.property(shuffled, orders, ([list, other], order) => {
            expect(sort(list, ...order)).toEqual(sort(other, ...order));
        }),
        { numRuns: 1000 }
    );
});

test('numbers of any length count by their value', () => {
    fc.assert(
        fc.property(fc.uniqueArray(fc.bigInt({ min: 0n, max: 10n ** 30n })), numbers => {
            const named = list => list.map(number => `v${number}.c`);
            expect(sort(named(numbers))).toEqual(named(numbers.toSorted((left, right) => (left < right ? -1 : 1))));
        })
    );
});

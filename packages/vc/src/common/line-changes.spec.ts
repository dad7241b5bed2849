import fc from 'fast-check';
import { expect, test } from 'vitest';
import { baseLineOf } from './line-changes';

test('an unchanged line finds its place in the base, and a changed one has none', () => {
    const step = fc.record({ kept: fc.integer({ min: 1, max: 3 }), count: fc.nat(3), baseCount: fc.nat(3) });
    fc.assert(
        fc.property(fc.array(step), steps => {
            const [origins, changes] = [[], []];
            let baseLine = 1;
            for (const { kept, count, baseCount } of steps) {
                changes.push({ first: origins.length + 1, count, baseCount });
                origins.push(...Array(count).fill(undefined));
                baseLine += baseCount;
                origins.push(...Array.from({ length: kept }, () => baseLine++));
            }
            expect(origins.map((_, index) => baseLineOf(index + 1, changes))).toEqual(origins);
        })
    );
});

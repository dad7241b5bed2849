import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Recent } from './recent';

test('it stays within its weight, gives only what was set last, and keeps what is in use', () => {
    fc.assert(
        fc.property(fc.array(fc.tuple(fc.nat(40), fc.integer({ min: 1, max: 10 })), { maxLength: 200, size: 'max' }), entries => {
            const recent = new Recent(100);
            const last = new Map();
            recent.set('busy', 1, 1);
            for (const [key, weight] of entries) {
                last.set(key, recent.set(key, weight, weight));
                expect([recent.get(key), recent.get('busy')]).toEqual([weight, 1]);
            }
            const kept = [...last].filter(([key]) => recent.get(key) !== undefined);
            expect(kept.map(([key]) => [key, recent.get(key)])).toEqual(kept);
            expect(kept.reduce((sum, [, weight]) => sum + weight, 1)).toBeLessThanOrEqual(100);
        })
    );
});

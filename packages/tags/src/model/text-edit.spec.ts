import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changedSpan } from './text-edit';

test('the changed span is the least that turns one text into the other', () => {
    const piece = fc.tuple(fc.constantFrom('a', 'ab', '\n'), fc.nat(5000)).map(([unit, count]) => unit.repeat(count));
    fc.assert(
        fc.property(piece, piece, piece, piece, (head, removed, inserted, tail) => {
            const [before, after] = [head + removed + tail, head + inserted + tail];
            const { start, oldEnd, newEnd } = changedSpan(before, after);
            expect(before.slice(0, start) + after.slice(start, newEnd) + before.slice(oldEnd)).toBe(after);
            if (start < oldEnd && start < newEnd) {
                expect(before[start]).not.toBe(after[start]);
                expect(before[oldEnd - 1]).not.toBe(after[newEnd - 1]);
            }
        })
    );
});

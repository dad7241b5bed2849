import { applyEdit, positionAt } from '@ecb/tags/lib/text-edit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { afterEdit, relocate } from './result-place';

const text = fc.string({ unit: fc.constantFrom('a', ' ', '\n'), maxLength: 12 });

test('a position stays with its character through an edit before or after it', () =>
    fc.assert(
        fc.property(text, text, text, text, fc.boolean(), (kept, removed, inserted, between, isBefore) => {
            const [head, tail] = isBefore ? [kept, `${between}#`] : [`${kept}#${between}`, kept];
            const before = head + removed + tail;
            const range = { start: positionAt(before, head.length), end: positionAt(before, head.length + removed.length) };
            const after = applyEdit(before, { range, text: inserted });
            expect(afterEdit(positionAt(before, before.indexOf('#')), range, inserted)).toEqual(
                positionAt(after, after.indexOf('#'))
            );
        })
    ));

test.each([
    ['where it was', ['', '  x = size;'], [1, 6]],
    ['on the nearest line that reads the same', ['size', '', '', '\tx = size;', 'x = size;'], [3, 5]],
    ['on the nearest that has the match', ['y = size + 1;', ''], [0, 4]],
    ['on its line, if it is gone', ['gone'], [0, 0]]
])('in a changed file, a match is %s', (_, lines, [line, character]) => {
    const found = { line: 1, character: 6, length: 4, text: '  x = size;', textStart: 0 };
    expect(relocate(found, found, lines.length, at => lines[at])).toMatchObject({ line, character });
});

import { positionAt } from '@ecb/tags/lib/model/text-edit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { afterEdits, isStillAt, relocate, touchedBy } from './result-place';

const text = fc.string({ unit: fc.constantFrom('a', ' ', '\n'), maxLength: 12 });

test('a position stays with its character through edits before and after it', () =>
    fc.assert(
        fc.property(fc.array(fc.tuple(text, text, text), { minLength: 1, maxLength: 5 }), fc.nat(), (pieces, choice) => {
            const marked = choice % pieces.length;
            const keptOf = index => `-${pieces[index][2]}${index === marked ? '#' : ''}`;
            const [before, after] = [0, 1].map(side => pieces.map((piece, index) => piece[side] + keptOf(index)).join(''));
            let offset = 0;
            const edits = pieces.map(([removed, inserted], index) => {
                const range = { start: positionAt(before, offset), end: positionAt(before, offset + removed.length) };
                offset += removed.length + keptOf(index).length;
                return { range, text: inserted };
            });
            expect(afterEdits(edits.reverse())(positionAt(before, before.indexOf('#')))).toEqual(
                positionAt(after, after.indexOf('#'))
            );
        })
    ));

test.each([
    [[0, 0, 0, 9], undefined],
    [[0, 3, 1, 0], 'line'],
    [[1, 4, 1, 4], 'line'],
    [[1, 5, 1, 5], 'match'],
    [[1, 0, 2, 0], 'match'],
    [[1, 8, 1, 9], 'line'],
    [[2, 0, 2, 1], undefined]
])('an edit of %j touches the %s', ([line, character, endLine, endCharacter], expected) => {
    const range = { start: { line, character }, end: { line: endLine, character: endCharacter } };
    expect(touchedBy([{ range, text: 'x' }])({ line: 1, character: 4 }, 4)).toBe(expected);
});

test.each([
    ['x = size;', true],
    ['y = size + 1', true],
    ['x = sizes;', false],
    ['x =_size;', false],
    ['x = Size;', false]
])('a reference is still at its place in %s: %s', (line, isThere) => {
    expect(isStillAt({ line: 0, character: 4, length: 4, text: 'x = size;', textStart: 0 }, line, 4)).toBe(isThere);
});

test.each([
    ['where it was', ['', '  x = size;'], [1, 6]],
    ['on the nearest line that reads the same', ['size', '', '', '\tx = size;', 'x = size;'], [3, 5]],
    ['on the nearest that has the match', ['y = size + 1;', ''], [0, 4]],
    ['on its line, if it is gone', ['gone'], [0, 0]]
])('in a changed file, a match is %s', (_, lines, [line, character]) => {
    const found = { line: 1, character: 6, length: 4, text: '  x = size;', textStart: 0 };
    expect(relocate(found, found, lines.length, at => lines[at])).toMatchObject({ line, character });
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linesAfter, staysWithin } from './narrowed-lines';

const LINES = ['one', '', 'three', 'four', '', 'six'];
const SHOWN = { first: 3, last: 4 };

const edit = (startLineNumber, startColumn, endLineNumber, endColumn, text) => ({
    range: { startLineNumber, startColumn, endLineNumber, endColumn },
    text
});

test.each([
    ['typing at the end', edit(4, 5, 4, 5, 'x\n'), true, { first: 3, last: 5 }],
    ['replacing all that is shown', edit(3, 1, 4, 5, ''), true, { first: 3, last: 3 }],
    ['deleting the last line', edit(4, 1, 5, 1, null), true, { first: 3, last: 3 }],
    ['undoing that', edit(5, 1, 5, 1, 'five\r\n'), true, { first: 3, last: 5 }],
    ['a line above the first', { ...edit(2, 1, 2, 1, '\n  '), startsAtLineEnd: true }, true, { first: 3, last: 5 }],
    ['Backspace at the start', edit(2, 1, 3, 1, ''), false, undefined],
    ['Delete at the end', edit(4, 5, 5, 1, ''), false, undefined],
    ['deleting every shown line', edit(3, 1, 5, 1, ''), false, undefined],
    ['new lines above', edit(1, 1, 1, 1, '\n\n'), false, { first: 5, last: 6 }],
    ['an edit below', edit(5, 1, 6, 2, ''), false, SHOWN]
])('%s', (_, change, isAllowed, after) => {
    expect([staysWithin(SHOWN, change), linesAfter(SHOWN, [change])]).toEqual([isAllowed, after]);
});

test('an edit that is allowed leaves the hidden lines as they were', () => {
    const text = LINES.join('\n');
    const offset = fc.nat(text.length);
    const positionOf = at => [text.slice(0, at).split('\n').length, text.slice(0, at).split('\n').at(-1).length + 1];
    const inserted = fc.string({ unit: fc.constantFrom('x', '\n'), maxLength: 3 });
    fc.assert(
        fc.property(offset, offset, inserted, fc.nat(5), fc.nat(5), (a, b, insert, c, d) => {
            const [start, end] = [Math.min(a, b), Math.max(a, b)];
            const shown = { first: Math.min(c, d) + 1, last: Math.max(c, d) + 1 };
            const change = { ...edit(...positionOf(start), ...positionOf(end), insert), startsAtLineEnd: text[start] === '\n' };
            fc.pre(staysWithin(shown, change));
            const lines = (text.slice(0, start) + insert + text.slice(end)).split('\n');
            const { first, last } = linesAfter(shown, [change]);
            expect([lines.slice(0, first - 1), lines.slice(last)]).toEqual([
                LINES.slice(0, shown.first - 1),
                LINES.slice(shown.last)
            ]);
        }),
        { numRuns: 1000 }
    );
});

import { findMatches, NO_MATCHES } from '@ecb/engine/lib/search/matches';
import { regexpOf } from '@ecb/engine/lib/search/pattern';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addingWord, afterEdit, afterRepeat, countText, failureText, firstOutcome } from './isearch-machine';

/** `>` and `<` repeat, and any other key is typed. */
function search(text, cursor, keys, direction = 1) {
    let outcome = firstOutcome(text, cursor);
    let typed = '';
    for (const key of keys) {
        if ('<>'.includes(key)) {
            outcome = afterRepeat(outcome, (direction = key === '>' ? 1 : -1));
        } else {
            const query = { text: (typed += key) };
            const { matches } = findMatches(regexpOf(query), text, [{ start: 0, end: text.length }], false);
            outcome = afterEdit(outcome, { kind: 'edit', query, direction }, matches);
        }
    }
    return outcome;
}

const summary = outcome =>
    [outcome.match?.start, countText(outcome), outcome.failing && 'failing', outcome.isWrapped && 'wrapped']
        .filter(part => part === 0 || part)
        .join(' ');

test.each([
    ['a', 1, '3 2 of 4'],
    ['ab', 1, '6 2 of 3'],
    ['ab>', 1, '10 3 of 3'],
    ['ab>>', 1, '10 3 of 3 failing'],
    ['ab>>>', 1, '0 1 of 3 wrapped'],
    ['ab>><', 1, '6 2 of 3'],
    ['ab>c', 1, '10 1 match failing'],
    ['ab>c>', 1, '6 1 of 1 wrapped'],
    ['ab>c<', 1, '6 1 of 1'],
    ['ax>>', 1, '3 No matches failing'],
    ['a', -1, '0 1 of 4'],
    ['a<<b', -1, '10 3 of 3 wrapped'],
    ['ac', -1, '0 1 match failing']
])('%s in the direction %s ends at %s', (keys, direction, expected) => {
    expect(summary(search('ab ac abc ab', 3, keys, direction))).toBe(expected);
});

test('an empty pattern has no match and does not fail', () => {
    const outcome = afterEdit(search('a', 0, 'b'), { kind: 'edit', query: { text: '' }, direction: 1 }, NO_MATCHES);
    expect([outcome.match, outcome.failing]).toEqual([undefined, undefined]);
});

test('repeating visits each match once, fails once, and comes round', () =>
    fc.assert(
        fc.property(fc.stringMatching(/^[ab]{0,6}a[ab]{0,6}$/), fc.nat(), fc.constantFrom('>', '<'), (text, cursor, key) => {
            const count = text.split('a').length - 1;
            const round = Array.from({ length: count + 1 }, (_, steps) =>
                search(text, cursor % text.length, `a${key.repeat(steps)}`, key === '>' ? 1 : -1)
            );
            expect(round.filter(({ failing }) => failing)).toHaveLength(1);
            expect(new Set(round.filter(({ failing }) => !failing).map(({ index }) => index)).size).toBe(count);
        })
    ));

test.each([
    ['a', {}, undefined],
    ['x', {}, undefined],
    ['a>>', {}, 'No match below. Down wraps to the first'],
    ['a<', {}, 'No match above. Up wraps to the last'],
    ['x', { runsOn: true }, 'No match below in this file. Down goes on in others'],
    ['a>>', { runsOn: true, hasTriedFiles: true }, 'No further file has a match. Down wraps to the first']
])('after %s with %j, the note is %s', (keys, { runsOn, hasTriedFiles }, expected) => {
    expect(failureText({ ...search('a a', 0, keys), hasTriedFiles }, runsOn)).toBe(expected);
});

test.each([
    ['return sto|ck_limit - item;', '', false, { text: 'stock_limit', from: 7 }],
    ['return |stock_limit - item;', 'stock_limit', false, { text: 'stock_limit - item', from: 7 }],
    ['|new Stock', 'new', false, { text: 'new stock', from: 0 }],
    ['|New Stock', 'New', false, { text: 'New Stock', from: 0 }],
    ['|f(x)', 'f', true, { text: 'f\\(x', from: 0 }],
    ['|last\nline', 'last', false, undefined],
    ['|other words', 'x', false, undefined]
])('in %j, a word is added to %j', (marked, typed, isRegexp, expected) => {
    const text = marked.replace('|', '');
    const step = addingWord(text, { text: typed, isRegexp }, search(text, marked.indexOf('|'), typed));
    expect(step && { text: step.query.text, from: step.from }).toEqual(expected);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChanges } from './merge-state';

const merged = (base, mine, theirs, rule, isLate) =>
    applyChanges({ key: theirs }, [{ key: 'key', base, value: mine, rule, isLate }]).key;

test.each([
    ['two visits', 'ab', 'cab', 'xab', 'cxab'],
    ['a second visit', 'abc', 'cab', 'xabc', 'cxab'],
    ['a removal beside a visit', 'abc', 'ac', 'xabc', 'xac'],
    ['a visit beside a removal', 'abc', 'xabc', 'ac', 'xac'],
    ['a visit beside a clearing', 'abc', 'xabc', '', 'x'],
    ['a clearing beside a visit', 'abc', '', 'xabc', 'x'],
    ['two additions at the end', 'ab', 'abc', 'abx', 'abcx']
])('lists: %s', (_, base, mine, theirs, expected) => {
    expect(merged([...base], [...mine], [...theirs], { depth: 1 }).join('')).toBe(expected);
});

test('a list has all that either page added, nothing that either removed, and nothing twice', () => {
    const list = fc.shuffledSubarray([...'abcdefgh']);
    fc.assert(
        fc.property(list, list, list, (base, mine, theirs) => {
            const isKept = item => (base.includes(item) ? mine.includes(item) && theirs.includes(item) : true);
            expect(merged(base, mine, theirs, { depth: 1 }).sort()).toEqual(
                [...new Set([...mine, ...theirs])].filter(isKept).sort()
            );
        })
    );
});

test('objects are merged down to the depth of the rule, and below it the later change wins', () => {
    const [base, mine, theirs] = [{ a: { x: 1, y: 1 }, b: 1 }, { a: { x: 2, y: 1 } }, { a: { x: 1, y: 3 }, b: 1, c: 3 }];
    expect(merged(base, mine, theirs, { depth: 2 })).toEqual({ a: { x: 2, y: 3 }, c: 3 });
    expect(merged(base, mine, theirs, { depth: 1 })).toEqual({ a: { x: 2, y: 1 }, c: 3 });
    expect(merged(base, mine, theirs)).toEqual(mine);
    expect(merged(base, base, theirs)).toEqual(theirs);
});

test('an item with a key is changed in its place', () => {
    const view = (name, line) => ({ name, line });
    const rule = { depth: 1, itemKey: 'name' };
    expect(merged([view('a', 1)], [view('a', 2)], [view('a', 3), view('b', 1)], rule)).toEqual([view('a', 2), view('b', 1)]);
    expect(
        merged(
            [['a', 1]],
            [
                ['a', 1],
                ['b', 1]
            ],
            [['a', 3]],
            { depth: 1, itemKey: 0 }
        )
    ).toEqual([
        ['a', 3],
        ['b', 1]
    ]);
});

test('a late change adds to what is there, and overrules nothing', () => {
    const rule = { depth: 2 };
    expect(merged(undefined, { list: ['a', 'b'], x: 1, y: 1 }, { list: ['c', 'a'], x: 2 }, rule, true)).toEqual({
        list: ['c', 'a', 'b'],
        x: 2,
        y: 1
    });
    expect(merged('old', 'late', 'old', undefined, true)).toBe('late');
    expect(merged('old', 'late', 'newer', undefined, true)).toBe('newer');
});

test('a value of a newer format is never merged or overwritten', () => {
    const [older, newer] = [
        { version: 1, value: ['a'] },
        { version: 2, value: ['b'] }
    ];
    expect(merged(newer, older, newer, { depth: 2 })).toEqual(newer);
    expect(merged(undefined, newer, older, { depth: 2 }, true)).toEqual(newer);
});

test('a key is removed by a change without a value, and any text can be a key', () => {
    const state = applyChanges({ a: 1 }, [
        { key: 'a', base: 1 },
        { key: '__proto__', value: { b: 1 } }
    ]);
    expect(Object.entries(state)).toEqual([['__proto__', { b: 1 }]]);
});

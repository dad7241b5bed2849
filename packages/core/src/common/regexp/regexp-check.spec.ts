import fc from 'fast-check';
import { expect, test } from 'vitest';
import { faultText, regexpFault } from './regexp-check';

test.each([
    ['a[b', 'a character class [ is open', '[b'],
    ['(x', 'a group ( is open', '(x'],
    ['(a[)]', 'a group ( is open', '(a[)]'],
    ['a{4', 'a repeat count { is open', '{4'],
    ['a{9,2', 'a repeat count { is open', '{9,2'],
    ['a\\', 'the escape \\ is unfinished', '\\'],
    ['[z-\\u00', 'the escape \\u00 is unfinished', '\\u00'],
    ['\\p{Let', 'the escape \\p{Let is unfinished', '\\p{Let'],
    ['(?<na', 'a group ( is open', '(?<na'],
    ['(a)\\2', 'it refers to a group that it does not have yet', '(a)\\2']
])('/%s/ is incomplete', (source, cause, part) => {
    const fault = regexpFault(source);
    expect([fault.kind, fault.cause, source.slice(fault.start, fault.end)]).toEqual(['incomplete', cause, part]);
});

test.each([
    ['a[b]{9,2}', 'the repeat counts are out of order', '{9,2}'],
    ['[z-a]', 'the range is out of order', 'z-a'],
    ['([0z-a', 'the range is out of order', 'z-a'],
    ['[z-\\x0', 'the range is out of order', undefined],
    ['a)', 'no group is open', ')'],
    ['*a', 'there is nothing to repeat', '*'],
    ['(a|+', 'there is nothing to repeat', '+'],
    ['if {x', 'a brace needs a repeat count, or else a backslash', '{x'],
    ['a]', 'this bracket needs a backslash', ']'],
    ['a\\-b', 'there is no such escape', '\\-'],
    ['[\\d-x]', 'a class cannot be an end of a range', '\\d-x'],
    ['\\p{Nothing}+', 'there is no such Unicode property', '\\p{Nothing}'],
    ['(?i:a)', 'there is no such kind of group', '(?i'],
    ['(?<a>.)|(?<a>.)', 'another group has this name', '<a>']
])('/%s/ is invalid', (source, cause, part) => {
    const fault = regexpFault(source);
    expect(fault.kind).toBe('invalid');
    if (part) {
        expect([fault.cause, source.slice(fault.start, fault.end)]).toEqual([cause, part]);
    }
});

test('the text of a fault names its place', () => {
    expect(faultText('x[z-a]', regexpFault('x[z-a]'))).toBe('Invalid, the range is out of order: z-a at column 3');
    expect(faultText('(', regexpFault('('))).toBe('Incomplete: a group ( is open');
});

test('what is too long or too deep is refused', () => {
    expect(regexpFault('a'.repeat(10_001)).cause).toBe('it is longer than the limit of 10,000 characters');
    expect(regexpFault('('.repeat(9000))).toBeDefined();
});

// prettier-ignore
const TOKENS = [
    'a', 'z', '0', '9', '😀', '🙂', 'é', '.', '^', '$', '|', '*', '+?', '?', '{2}', '{9,20}', '{3,}', '-', ',', '<', '>', '[', '[^', ']',
    '(', ')', ')', '(?:', '(?=', '(?<!', '(?<n>', '(?<nn>', '\\k<n>', '\\k<nn>', '\\1', '\\2', '\\0', '\\d', '\\b', '\\\\', '\\]', '\\(',
    '\\{', '\\-', '\\cZ', '\\x7f', '\\u00e9', '\\ud83d\\ude42', '\\u{1F642}', '\\u{00007a}', '\\p{L}', '\\P{Script=Greek}',
    '[a-\\x7f]', '[😀-\\ud83d\\ude42]', '[😀-🙂]', '[z-\\u{1F642}]', '[\\cA-\\cZ]', '(?<m>x)\\k<m>', '\\k<o>(?<o>)', '\\1()'
];
const sources = fc.array(fc.constantFrom(...TOKENS), { maxLength: 6, size: 'max' }).map(tokens => tokens.join(''));

function isValid(source) {
    try {
        return Boolean(new RegExp(source, 'u'));
    } catch {
        return false;
    }
}

test('no prefix of a valid regexp is called invalid', () => {
    fc.assert(
        fc.property(sources.filter(isValid), source => {
            const prefixes = Array.from(source.split(''), (_, length) => source.slice(0, length));
            expect(prefixes.filter(prefix => regexpFault(prefix)?.kind === 'invalid')).toEqual([]);
        }),
        { numRuns: 1500 }
    );
});

test('it agrees with the engine on what is valid, and what is invalid stays so', () => {
    fc.assert(
        fc.property(sources, sources, (source, more) => {
            const fault = regexpFault(source);
            expect(fault === undefined).toBe(isValid(source));
            expect(fault?.kind === 'invalid' && isValid(source + more)).toBe(false);
        }),
        { numRuns: 1500 }
    );
});

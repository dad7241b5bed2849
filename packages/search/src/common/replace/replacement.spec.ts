import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupNamesOf, ReplacementError } from './match-values';
import { Replacement } from './replacement';

const NAMES = groupNamesOf({ text: '(?<word>[a-z_]+)(?:-)(\\d+)(x)?', isRegexp: true });
const GROUPS = ['maxHTTPSize-41', 'maxHTTPSize', '41', undefined];

const textOf = (source, groups = GROUPS, counter = 4) => new Replacement(source, NAMES).textFor({ groups, counter }, false);

function faultOf(source) {
    try {
        return void new Replacement(source, NAMES);
    } catch (error) {
        expect(error).toBeInstanceOf(ReplacementError);
        return error;
    }
}

test.each([
    ['\\2\\3:\\&', '41:maxHTTPSize-41'],
    ['$2 $<word> \\k<word> $$2 \\$2 $7 $x', '41 maxHTTPSize maxHTTPSize $2 $2 $7 $x'],
    ['\\#\\n\\t\\\\n', '4\n\t\\n'],
    ['$20 $70', '410 $70'],
    ['\\,(\\2 + 1)', '42'],
    ['\\,($2 - 2 * (\\# + 1) % 7 / -2)', '42.5'],
    ['\\,(0.1 + 0.2) \\,(0x10 + "0b11")', '0.3 19'],
    ['\\,(\\2 & 1 + 1 & ")\\"")', '412)"'],
    ['\\,(\\2 > 9 ? "many" : "few") \\,(\\3 == "" ? 1 : \\3 + 1)', 'many 1'],
    ['\\,(upper(snake(\\1))) \\,(camel("max_http_size")) \\,(capitalize(lower(\\1)))', 'MAX_HTTP_SIZE maxHttpSize Maxhttpsize'],
    ['\\,(padStart(hex(\\2), 4, 0))|\\,(padEnd(\\#, 2))|\\,(fixed(\\# / 3, 2))', '0029|4 |1.33'],
    ['\\,(slice(\\1, 3, -4) & length("😀") & repeat(trim(" - "), 2) & replace("a.a", ".", "$&"))', 'HTTP1--a$&a'],
    ['\\,(abs(-1) & round(1.5) & floor(1.5) & ceil(1.1) & min(1, 2) & max(1, 2))', '121212'],
    ['\\@(one|two|three)', 'two'],
    ['\\@(f(a|b)|\\)\\|)\\@(|x)', 'f(a|b)'],
    ['\\@(a|b|\\)\\||d|\\)\\|\\\\)', ')|\\']
])('%s gives %s', (source, expected) => {
    expect(textOf(source)).toBe(expected);
});

test('a list is never computed, and a computed value is never a list', () => {
    expect(textOf('\\@(1+1|\\,(2))', GROUPS, 0)).toBe('1+1');
    expect(textOf('\\@(1+1|\\,(2))', GROUPS, 1)).toBe('\\,(2)');
    expect(textOf('\\,(\\1)', ['', '\\@(a|b) \\2 $&'])).toBe('\\@(a|b) \\2 $&');
    expect(faultOf('\\,("a"|"b")').message).toBe('| is no operator, and a list is written \\@(one|two)');
});

test('without a regexp, other backslashes and dollars are text', () => {
    const replacement = new Replacement('"\\n\\\\" \\1 $& \\& \\\\# \\,(\\#)', undefined);
    expect(replacement.textFor({ groups: ['x'], counter: 3 }, false)).toBe('"\\n\\\\" \\1 $& x \\# 3');
});

test.each([
    ['item', 'new unit', 'new unit'],
    ['Item', '_new unit', '_New unit'],
    ['I', 'new', 'New'],
    ['Old_Item', 'new_unit', 'New_Unit'],
    ['Old_item', 'new_unit', 'New_unit'],
    ['MAX_ITEM', 'new \\@(unit) \\,("px")', 'NEW UNIT px'],
    ['Item', '\\&s', 'Items'],
    ['myItem', 'newUnit', 'newUnit']
])('the match %s makes %s into %s', (match, source, expected) => {
    expect(new Replacement(source, undefined).textFor({ groups: [match], counter: 0 }, true)).toBe(expected);
});

test.each([
    ['\\4', 'the pattern has no group \\4', '\\4'],
    ['\\,(\\k<none>)', 'the pattern has no group \\k<none>', '\\k<none>'],
    ['a\\d', '\\d means nothing, and a backslash is written \\\\', '\\d'],
    ['\\,(constructor("x"))', 'there is no function constructor, and a text needs quotes', 'constructor'],
    ['\\,(upper(1, 2))', 'upper takes 1 argument', 'upper(1, 2)'],
    ['\\,(1 +)', 'a value is missing', ')'],
    ['\\,(1 2)', ') is missing', '2'],
    [`\\,(${'('.repeat(9000)}`, 'an expression has at most 500 parts', '(']
])('%s is refused', (source, message, part) => {
    const fault = faultOf(source);
    expect([fault.message, source.slice(fault.start, fault.end), fault.isIncomplete]).toEqual([message, part, false]);
});

test.each([
    ['\\,(\\1 + 1)', '"maxHTTPSize" is not a number'],
    ['\\,(1 / (\\# - 4))', 'it divides by zero'],
    ['\\,("9007199254740993" + 0)', 'too large to be exact'],
    ['\\,(9007199254740993)', 'too large to be exact'],
    ['\\,(repeat(\\1, 1e9))', 'longer than the limit'],
    ['\\,(replace(repeat("a", 1e5), "a", repeat("b", 1e5)))', 'longer than the limit']
])('%s has no value', (source, message) => {
    expect(() => textOf(source)).toThrow(message);
});

test('while a replacement is typed, it is only ever incomplete', () => {
    const source = 'a\\1\\k<word>\\,(\\2 >= 1.5 ? upper($<word>) : "x\\"" & \\# != 0x1f)\\@(a|\\))\\\\';
    const prefixes = Array.from(source, (_, length) => source.slice(0, length));
    expect(prefixes.filter(prefix => faultOf(prefix)?.isIncomplete === false)).toEqual([]);
});

test('any text is a replacement or is refused with a place in it', () => {
    const parts = fc.constantFrom(
        '\\,(',
        '\\@(',
        '(',
        ')',
        '\\',
        '"',
        '1',
        '+',
        '?',
        ':',
        ',',
        '|',
        'upper',
        '\\1',
        '$',
        '<',
        ' ',
        '😀'
    );
    fc.assert(
        fc.property(fc.string({ unit: parts }), source => {
            const { start = 0, end = 0 } = faultOf(source) ?? {};
            expect(0 <= start && start <= end && end <= source.length).toBe(true);
        }),
        { numRuns: 1000 }
    );
});

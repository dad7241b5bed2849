import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sortFiles } from './file-order';
import { findMatches } from './matches';
import { ignoresCase, nextWord, regexpOf, withCaseToggled, wordStart } from './pattern';

/** The text with its matches in angle brackets. */
function marked(pattern, text, parts = [{ start: 0, end: text.length }]) {
    const { matches } = findMatches(regexpOf(pattern), text, parts, false);
    return [...matches].reduceRight((all, at, index) => all.slice(0, at) + (index % 2 ? '>' : '<') + all.slice(at), text);
}

test.each([
    [{ text: 'ab' }, '<ab> <AB> x<Ab>'],
    [{ text: 'Ab' }, 'ab AB x<Ab>'],
    [{ text: 'Ab', ignoresCase: true }, '<ab> <AB>'],
    [{ text: 'größe' }, '<GRÖẞE>'],
    [{ text: 'a.-(' }, 'ab-( <a.-(>'],
    [{ text: 'ab', isWord: true }, '<ab> abc _ab äab <ab>.'],
    [{ text: 'one two', isWord: true }, '<one,\n * two> onetwo'],
    [{ text: '->a', isWord: true }, 'x<->a> x->ab'],
    [{ text: 'a|b+', isRegexp: true, isWord: true }, '<a> ab <bb>'],
    [{ text: '\\Sb', isRegexp: true }, '<AB>'],
    [{ text: 'a\\nb$', isRegexp: true }, '<a\nb>\n'],
    [{ text: '^', isRegexp: true }, '<>a\n<>\n<>b\n'],
    [{ text: '.*', isRegexp: true }, '<a>\n<>\n<b>'],
    [{ text: 'x*', isRegexp: true }, '<>😀<x>']
])('%j matches %j', (pattern, expected) => {
    expect(marked(pattern, expected.replace(/<|(?<!-)>/g, ''))).toBe(expected);
});

test('only what lies wholly within a part matches', () => {
    const parts = [
        { start: 1, end: 6 },
        { start: 9, end: 11 }
    ];
    expect(marked({ text: '\\w+', isRegexp: true }, 'abc defg hi', parts)).toBe('a<bc> defg <hi>');
});

test('any text finds itself', () =>
    fc.assert(
        fc.property(
            fc.string({ unit: 'binary', minLength: 1 }).chain(text => fc.constantFrom(text, `${text}\\-[(`)),
            fc.boolean(),
            (text, isWord) => {
                expect(regexpOf({ text, isWord }).test(text)).toBe(true);
            }
        )
    ));

test('toggling letter case twice returns to smart case', () => {
    const toggled = withCaseToggled({ text: 'a' });
    expect([ignoresCase(toggled), withCaseToggled(toggled).ignoresCase]).toEqual([false, undefined]);
});

test('words are pulled in up to the end of the line', () => {
    expect([wordStart('x größe_1', 5), wordStart('a  b', 2), nextWord('a->bé;', 1), nextWord('a;\nb', 1)]).toEqual([
        2,
        2,
        '->bé',
        ';'
    ]);
});

test("a directory's files come before its subdirectories", () => {
    const sorted = ['/a/b.c', '/a/Z.c', '/a/b/a.c', '/a/b/c/a.c', '/a/b-c/a.c'];
    expect(sortFiles(sorted.toReversed(), String)).toEqual(sorted);
});

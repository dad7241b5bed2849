import { SourceText } from '@ecb/tags';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { drawTags, expectWellFormed } from '../../../../test/support/draw-tags';
import { patternTags } from './pattern-tags';

const tagsOf = (text, patterns, seconds?) => patternTags('main.Zig', new SourceText(text), patterns, seconds);

test('patterns give kinds, levels, signatures and bodies', () => {
    const text = `const limit =
    4;
// Shapes.
STRUCT Größe {

    fn area(self: Shape, f: fn(a, b)) f64 {
        return 1;
    }

struct Other {}
`;
    const patterns = [
        { regexp: '^const (\\w+)', kind: 'variable', specifier: 'constant' },
        { regexp: '^struct (\\p{L}+)', kind: 'type', ignoreCase: true },
        { regexp: '^\\s*(fn) (?<name>\\w+)\\((?<parameters>.*)\\) (?<type>\\w+)', level: 2 },
        { regexp: 'Other', kind: 'macro' }
    ];
    expect(drawTags(tagsOf(text, patterns))).toEqual([
        '1-2:6 variable/constant limit',
        '4-8:7 type Größe',
        '  6-8:7 function area(self: Shape, f: fn(a, b)): f64',
        '10-10:7 type Other'
    ]);
});

test('a pattern can be limited to some files', () => {
    const patterns = [
        { regexp: 'a', extensions: ['.zig'] },
        { regexp: 'b', extensions: ['.zag'] }
    ];
    expect(tagsOf('a b', patterns).map(tag => tag.name)).toEqual(['a']);
});

test.each([
    ['^fn', 'ecb.fallback.patterns is not a list'],
    [['^fn'], 'entry 1 of ecb.fallback.patterns is not an object with a "regexp"'],
    [[{ regexp: 'a' }, { regexp: 'b', kind: 'class' }], /^entry 2 .* has a "kind" that is not one of function, type/],
    [[{ regexp: 'a', level: 0 }], 'has a "level" that is not a whole number'],
    [[{ regexp: 'a', flags: 'i' }], 'has the unknown key "flags"'],
    [[{ regexp: 'a: [' }], 'the regexp /a: [/ in ecb.fallback.patterns is not valid (unterminated character class)']
])('the setting %j is refused', (patterns, message) => {
    expect(() => tagsOf('', patterns)).toThrow(message);
});

test('a regexp that does not end is stopped and named', () => {
    expect(() => tagsOf('a'.repeat(100), [{ regexp: '(a+)+b' }], 0.2)).toThrow(
        'the regexp /(a+)+b/ in ecb.fallback.patterns ran past the limit of 0.2 seconds'
    );
});

test('any patterns give a sound tree, whose names are in the text', () => {
    const text = fc.string({ unit: fc.constantFrom(...'ab \n😀'), size: 'medium' });
    const regexp = fc.constantFrom('', 'a*', '^\\s*(b+)', '(a)|b', 'a\\s+(b)\\s*', '(?<=(a))b', 'a(?=\\s*(?<name>b))', '(b)[^]*');
    const pattern = fc.record({ regexp, level: fc.integer({ min: 1, max: 3 }), kind: fc.constantFrom('type', 'variable') });
    fc.assert(
        fc.property(text, fc.array(pattern), (source, patterns) => {
            const tags = tagsOf(source, patterns);
            expectWellFormed(tags);
            for (const { name, selectionRange } of tags) {
                const { start, end } = selectionRange;
                expect(source.split('\n')[start.line].slice(start.character, end.character)).toBe(name);
            }
        })
    );
});

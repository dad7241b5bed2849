import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matchesName } from './name-pattern';

test.each([
    ['*.log', 'BUILD.LOG', true],
    ['*.log', 'catalog', false],
    ['outline', 'Outline', true],
    ['a*a', 'a', false],
    ['[a].c', '[a].c', true]
])('%s on %s is %s', (pattern, name, expected) => {
    expect(matchesName(pattern, name)).toBe(expected);
});

test('it agrees with a regular expression', () => {
    const text = letters => fc.string({ unit: fc.constantFrom(...letters), maxLength: 6 });
    fc.assert(
        fc.property(text('ab*'), text('ab'), (pattern, name) => {
            expect(matchesName(pattern, name)).toBe(new RegExp(`^${pattern.replaceAll('*', '.*')}$`).test(name));
        }),
        { numRuns: 2000 }
    );
});

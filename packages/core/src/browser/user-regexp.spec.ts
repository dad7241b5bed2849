import { expect, test } from 'vitest';
import { userRegexp } from './user-regexp';

test.each([
    ['^get', 'GetName', true],
    ['^Get', 'getName', false],
    ['^\\Sx\\-', 'AX-', true],
    ['^\\p{L}+$', 'Größe', true]
])('/%s/ on %s is %s', (source, name, matches) => {
    expect(userRegexp(source).test(name)).toBe(matches);
});

test('a wrong regexp is named with its fault', () => {
    expect(() => userRegexp('a(')).toThrow('The regexp /a(/ is not valid: unterminated group.');
});

import { expect, test } from 'vitest';
import { userRegexp } from './user-regexp';

test.each([
    ['^get', 'GetName', true],
    ['^Get', 'getName', false],
    ['^\\Sx\\x2D', 'AX-', true],
    ['^(?<First>a)\\k<First>', 'AA', true],
    ['^\\p{L}+$', 'Größe', true],
    ['^.$', '😀', true]
])('/%s/ on %s is %s', (source, name, matches) => {
    expect(userRegexp(source).test(name)).toBe(matches);
});

test('a wrong regexp is named with its fault', () => {
    expect(() => userRegexp('a(')).toThrow('The regexp /a(/ is incomplete: a group ( is open.');
    expect(() => userRegexp('a\\-')).toThrow('The regexp /a\\-/ is invalid: there is no such escape.');
});

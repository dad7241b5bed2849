import { locationOf } from '@ecb/core/lib/common/location';
import { expect, test } from 'vitest';
import { at } from '../../../../../test/support/file-rows';
import { absent, diffTitle, questionForOther, sidesOf } from './compared-sides';

/** A path that ends in a slash is a directory. */
const entry = path => path && { uri: at(path.replace(/\/$/, '')), isDirectory: path.endsWith('/') };

test.each([
    ['/src/a.c', '/b.c', '/b.c'],
    ['/src/a.c', '/src/a.c', '/src/'],
    ['/src/a.c', '/old/', '/src/'],
    ['/src/a.c', undefined, '/src/'],
    ['/src/core/', '/old/', '/old']
])('to compare %s while %s is current, %s is offered', (first, current, value) => {
    const question = questionForOther(entry(first), entry(current));
    expect([question.value, locationOf(question.base), question.offersFiles]).toEqual([value, '/src', !first.endsWith('/')]);
});

test.each([
    ['/a.c /b.c', '/a.c /b.c'],
    ['/src/ /old/', '/src /old'],
    ['/src/a.c /old/', '/src/a.c /old/a.c'],
    ['/old/ /src/a.c', '/old/a.c /src/a.c']
])('comparing %s compares %s', (given, sides) => {
    expect(sidesOf(given.split(' ').map(entry)).map(locationOf).join(' ')).toBe(sides);
});

test.each([
    ['/src/a.c /src/', 'a.c cannot be compared with itself. Name another file.'],
    ['/src/ /src/', 'src cannot be compared with itself. Name another directory.']
])('comparing %s is refused', (given, message) => {
    expect(() => sidesOf(given.split(' ').map(entry))).toThrow(message);
});

test.each([
    ['a.c ⟷ a.h', at('/a.c'), at('/a.h')],
    ['a.c (src ⟷ old)', at('/shop/src/core/a.c'), at('/shop/old/core/a.c')],
    ['a.c (root ⟷ old)', at('/a.c'), at('/old/a.c')],
    ['a.c ⟷ nothing', at('/old/a.c'), absent(at('/src/a.c'))]
])('a diff has the title %s', (title, left, right) => {
    expect(diffTitle([left, right])).toBe(title);
});

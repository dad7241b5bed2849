import { expect, test } from 'vitest';
import { isInSourcePath, isLibraryPath, withVisited } from './library-paths';

test.each([
    ['file:///usr/include/stdio.h', ['file:///work'], false],
    ['file:///usr/include/stdio.h', ['file:///work', 'file:///usr/include'], true],
    ['file:///usr/include/stdio.h', ['file:///'], true],
    ['file:///workshop/a.h', ['file:///work'], false],
    ['file:///work/node_modules/x/a.js', ['file:///work'], false],
    ['file:///work/node_modules/x/a.js', ['file:///work', 'file:///work/node_modules/x'], true]
])('%s with the source paths %j', (file, sourcePaths, expected) => {
    expect(isInSourcePath(file, sourcePaths)).toBe(expected);
});

test('the files that were visited longest ago are forgotten', () => {
    const remembered = withVisited(
        Array.from({ length: 500 }, (_, index) => `old${index}`),
        ['new', 'old7']
    );
    expect([remembered.length, ...remembered.slice(0, 3), remembered.at(-1)]).toEqual([500, 'new', 'old7', 'old0', 'old498']);
});

test.each([
    ['/tree', false],
    ['/tree/src/a.js', false],
    ['/tree/node_modules', true],
    ['/tree/node_modules/pad/index.js', true],
    ['/jdk/util', true],
    ['/jdk/util/ArrayList.java', true],
    ['/jdk/utilities', false]
])('whether %s belongs to a library', (uri, expected) => {
    expect(isLibraryPath(uri, ['/tree'], ['/jdk/util'])).toBe(expected);
});

import { expect, test } from 'vitest';
import { EMACS_OPTIONS, migrationsOf } from './renamed-settings';

const RENAMES = [
    { from: 'a', to: 'b', convert: value => value * 10 },
    { from: 'b', to: 'c' },
    { from: 'x', to: 'y' },
    { from: 'y', to: 'x' }
];
const moves = (values, renames = RENAMES) =>
    migrationsOf(values, renames).map(({ from, to, value, isSuperseded }) => (isSuperseded ? [from, to] : [from, to, value]));

test.each([
    [{ c: 1, other: 2 }, []],
    [{ a: 1 }, [['a', 'c', 10]]],
    [{ '[c++].b': 1, c: 2 }, [['[c++].b', '[c++].c', 1]]],
    [{ b: 1, c: 2 }, [['b', 'c']]],
    [
        { b: 1, a: 2 },
        [
            ['b', 'c', 1],
            ['a', 'c']
        ]
    ],
    [{ x: 1 }, []]
])('%j moves as %j', (values, expected) => expect(moves(values)).toEqual(expected));

test("the original's pairs of a path and an alias become objects", () => {
    expect(moves({ 'ecb-source-path': ['/a', ['/b', 'B']] }, EMACS_OPTIONS)).toEqual([
        ['ecb-source-path', 'ecb.directories.sourcePaths', ['/a', { path: '/b', alias: 'B' }]]
    ]);
});

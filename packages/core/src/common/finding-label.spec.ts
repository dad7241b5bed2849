import { expect, test } from 'vitest';
import { labelsOf } from './finding-label';

function shown(finding) {
    return Object.values(labelsOf(finding)).map(({ text, marks }) => [
        text,
        ...marks.map(({ start, end }) => text.slice(start, end))
    ]);
}

test('a definition is shown with its kind, scope and place', () => {
    const definition = { name: 'area', kind: 'function', prototype: true, scope: 'geo.Shape', line: 4 };
    expect(shown({ definition, shownPath: 'src/shape.h', matched: { name: [[0, 2]], scope: [[4, 7]], path: [[0, 3]] } })).toEqual(
        [
            ['area', 'ar'],
            ['function declaration in geo.Shape · src/shape.h:5', 'Sha', 'src']
        ]
    );
});

test('a file is shown with its line and its folder', () => {
    const matched = {
        name: [[0, 4]],
        scope: [],
        path: [
            [4, 9],
            [0, 5]
        ]
    };
    expect(shown({ shownPath: 'src/unix/core.c', position: { line: 11, character: 0 }, matched })).toEqual([
        ['core.c:12', 'core'],
        ['src/unix', 'src/u', 'nix']
    ]);
});

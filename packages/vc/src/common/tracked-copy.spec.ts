import { URI } from '@theia/core';
import { expect, test } from 'vitest';
import { trackedCopy } from '../../../../test/support/tracked-copies';
import { inBase, targetAt } from './tracked-copy';

test.each([
    ['same.c', 'same.c'],
    ['moved.c', 'b.c'],
    ['b.c', 'b.c'],
    ['new.c', undefined],
    ['loose.c', undefined]
])('in the base revision, %s is %s', (path, expected) => {
    const states = { 'b.c': 'removed', 'moved.c': 'added', 'new.c': 'added', 'loose.c': 'unknown' };
    expect(inBase(trackedCopy(states, { renames: [['moved.c', 'b.c']] }).at(path))?.path).toBe(expected);
});

test.each([
    ['/link/src', 'src/a.c', '/link/src/a.c'],
    ['/link/src', 'docs/', '/link/docs'],
    ['/shortcut', 'src/a.c', '/shortcut/a.c'],
    ['/shortcut', 'docs/b.md', '/shop/docs/b.md']
])('from src, reached as %s, the path %s is %s', (directory, path, expected) => {
    const place = { copy: trackedCopy().copy, prefix: 'src/', directory: new URI(`file://${directory}`) };
    expect(targetAt(place, path).uri.path.toString()).toBe(expected);
});

test.each([
    ['1', '1', false, 0],
    ['1', '2', true, 1],
    [undefined, undefined, false, 1]
])(
    'after the revision %s, a status with %s tells whether the states and the bases may differ',
    (first, revision, isNew, steps) => {
        const { copy } = trackedCopy({}, { revision: first });
        const before = copy.baseVersion;
        expect([copy.accept({ ...copy.status, revision }), copy.baseVersion - before]).toEqual([isNew, steps]);
    }
);

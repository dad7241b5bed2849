import { expect, test } from 'vitest';
import { migratedText } from './migrated-text';

test.each([
    ['{ "a": 1, // big\r\n // mine\r\n "old": 2, "b": 3 }', {}, '{ "a": 1, // big\r\n // mine\r\n "new": 2, "b": 3 }'],
    ['{ "old": [2 /* two */] }', { value: [2] }, '{ "new": [2 /* two */] }'],
    ['{ "old": [["p", "a"]] }', { value: [{ path: 'p' }] }, '{ "new": [{"path":"p"}] }'],
    ['{ "old": 1, "[c]": { "old": 2 } }', { from: '[c].old', to: '[c].new' }, '{ "old": 1, "[c]": { "new": 2 } }'],
    ['{ "folders": [], "settings": { "old": 2 } }', {}, '{ "folders": [], "settings": { "new": 2 } }'],
    ['{ "old": 2 /* a, b */, "new": 1 }', { isSuperseded: true }, '{  /* a, b */ "new": 1 }'],
    ['{ "new": 1, // kept\n"old": 2 }', { isSuperseded: true }, '{ "new": 1 // kept\n }'],
    ['{ "a": { "old": 2 } }', { from: 'a.old', to: 'b.new' }, undefined],
    ['{ "other": 2 }', {}, undefined]
])('%j', (text, migration, expected) =>
    expect(migratedText(text, { from: 'old', to: 'new', value: 2, isSuperseded: false, ...migration })).toBe(expected)
);

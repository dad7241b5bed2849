import { expect, test } from 'vitest';
import { siteValues } from './site-values';

test.each([
    [{ a: { b: 1 } }, { a: { b: 1 } }],
    [{ '[c]': { a: 1, old: 2 } }, { '[c].a': 1, '[c].new': 2 }],
    [{ old: 1, new: 2 }, { new: 2 }]
])('%j is read as %j', (given, expected) => {
    expect(siteValues(given, [{ from: 'old', to: 'new' }])).toEqual(expected);
});

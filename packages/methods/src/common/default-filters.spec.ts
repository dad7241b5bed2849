import { expect, test } from 'vitest';
import { defaultFiltersOf } from './default-filters';

const SETTING = ['*.java', 'test/**', '/old/NEWS'].map(files => ({ files, filters: [{ by: 'regexp', value: files }] }));

test.each([
    ['/tree/src/Cart.JAVA', ['*.java']],
    ['/tree/test/deep/Cart.java', ['*.java', 'test/**']],
    ['/old/NEWS', ['/old/NEWS']],
    ['/tree/old/NEWS', []],
    ['/tree/latest/a.c', []]
])('%s has the filters of %j', (path, expected) => {
    expect(defaultFiltersOf(path, SETTING).map(filter => filter.value)).toEqual(expected);
});

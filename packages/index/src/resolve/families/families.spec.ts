import { familyOf, LANGUAGES } from '@ecb/tags';
import { expect, test } from 'vitest';
import { conventionsOf, FAMILIES } from '.';

test('every table and every dialect is listed under an id that exists, since a misspelt one would be ignored', () => {
    for (const [family, { dialects = {} }] of Object.entries(FAMILIES)) {
        const ids = LANGUAGES.filter(language => familyOf(language) === family).map(({ id }) => id);
        expect(ids, family).toEqual(expect.arrayContaining([family, ...Object.keys(dialects)]));
    }
});

test('a language has the conventions of its family, except where its dialect differs', () => {
    expect(conventionsOf('cpp')).toMatchObject({ family: 'c', hasHeaders: true, hasImplicitSelf: true });
    expect(conventionsOf('c')).toMatchObject({ family: 'c', hasHeaders: true, hasImplicitSelf: false });
});

test('a language without a table has the defaults, and an unknown one has no family either', () => {
    expect(conventionsOf('scheme')).toEqual({ ...conventionsOf(undefined), family: 'scheme' });
    expect(conventionsOf('no-such-language')).toMatchObject({ family: '', operators: [] });
});

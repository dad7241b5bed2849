import { languageById, outlineOf } from '@ecb/tags';
import { expect, test } from 'vitest';
import { BUILT_IN_PREDICATES } from './built-in-predicates';
import { checkFilter, filterText, withFilter, withLastInverted } from './tag-filter';
import { classesIn } from './tag-search';

const NAMED = { by: 'regexp', value: '^c' };
const PRIVATE = { by: 'protection', value: 'private' };
const textOf = filters => filters.map(filterText).join(', ');
const tagsOf = async text => (await outlineOf(text, languageById('c'))).tags;

test.each([
    [{ by: 'type', value: 'Shape' }, '/^c/, private, in Shape'],
    [NAMED, 'private, /^c/'],
    [{ ...PRIVATE, inverse: true }, '/^c/, not private']
])('adding %j gives %s', (added, expected) => {
    expect(textOf(withFilter([NAMED, PRIVATE], added))).toBe(expected);
});

test('inverting changes the last filter, and inverting again restores it', () => {
    const inverted = withLastInverted([NAMED, PRIVATE]);
    expect([textOf(inverted), withLastInverted(inverted)]).toEqual(['/^c/, not private', [NAMED, PRIVATE]]);
});

test.each(['class', 'protection', 'predicate'])('an unknown %s is refused', by => {
    expect(() => checkFilter({ by, value: 'widget' }, ['long'])).toThrow(`There is no ${by} "widget" to filter by, only `);
});

test('only the classes that a file has are offered', async () => {
    expect(classesIn(await tagsOf('void f(void);\nstruct s { int x; };'))).toEqual(['type', 'variable', 'prototype']);
});

test('the built-in predicates find documented tags and long functions', async () => {
    const body = lines => `{${'\n'.repeat(lines - 1)}}\n`;
    const tags = await tagsOf(`/** Doc. */\nvoid a() ${body(50)}void b() ${body(51)}`);
    const passing = BUILT_IN_PREDICATES.map(({ id, test }) => [id, ...tags.filter(test).map(({ name }) => name)]);
    expect(passing).toEqual([
        ['documented', 'a'],
        ['long', 'b']
    ]);
});

import { expect, test } from 'vitest';
import { BEFORE_SWITCH, fileNamesOf, isConfigurationList, tabsOf, withConfiguration } from './window-configuration';

const tab = uri => ({ factoryId: 'editor', options: {}, uri });
const editArea = {
    orientation: 'horizontal',
    sizes: [1, 1],
    children: [
        { tabs: [tab('file:///a/main.c'), tab(undefined)], current: 0 },
        { tabs: [tab('file:///b/main.c'), tab('file:///my%20notes.md')], current: 1 }
    ]
};
const named = name => ({ name, state: { active: true, name: 'left8', hiddenSides: [] }, sizes: {}, editArea });

test('the files of all splits are listed, each name once', () => {
    expect([editArea, undefined].map(area => fileNamesOf(tabsOf(area)))).toEqual(['main.c, my notes.md', '']);
});

test.each([
    ['adding', 'Cart', true, ['Cart', 'Queue', BEFORE_SWITCH]],
    ['replacing', 'Queue', true, ['Queue', BEFORE_SWITCH]],
    ['a name in another letter case', 'queue', true, ['queue', 'Queue', BEFORE_SWITCH]],
    ['removing', 'Queue', false, [BEFORE_SWITCH]]
])('the list after %s', (_, name, isAdded, expected) => {
    const all = withConfiguration([BEFORE_SWITCH, 'Queue'].map(named), name, isAdded ? named(name) : undefined);
    expect(all.map(each => each.name)).toEqual(expected);
});

test.each([
    [{}, true],
    [{ editArea: undefined }, true],
    [{ name: 1 }, false],
    [{ state: {} }, false],
    [{ editArea: { tabs: [{ uri: 'file:///a' }] } }, false],
    [{ editArea: { children: [null], sizes: [] } }, false]
])('a stored configuration with %j is valid: %s', (change, isValid) => {
    expect(isConfigurationList([{ ...named('a'), ...change }])).toBe(isValid);
});

import { expect, test } from 'vitest';
import { BUILT_IN_LAYOUTS } from './built-in-layouts';
import { layoutForWidth, startingChoice } from './chosen-layout';
import { windowsOfLayout } from './layout';
import { TITLED_LAYOUTS, titleOf } from './layout-titles';

const drew = name => ({ 'ecb.layout.state': { version: 1, value: { active: true, name, hiddenSides: [] } } });
const chose = (version, name, setting) => ({ ...drew(name), 'ecb.layout.choice': { version, value: { name, setting } } });
const narrowPage = { ...chose(2, 'auto', 'auto'), ...drew('left8') };

test.each([
    ['a new user', 'auto', {}, [], 'auto'],
    ['a new user whose last page was narrow', 'auto', narrowPage, [narrowPage], 'auto'],
    ['a new user in a second folder', 'auto', {}, [narrowPage], 'auto'],
    ['a user who has set a layout', 'left9', {}, [drew('left8')], 'left9'],
    ['a user who has removed the setting', 'auto', chose(2, 'left8', 'left8'), [], 'auto'],
    ['the same user in a new folder', 'auto', {}, [chose(2, 'left8', 'left8')], 'auto'],
    ['a user who stayed with the earlier default', 'auto', drew('left8'), [], 'left8'],
    ['a user who went back to the earlier default', 'auto', chose(1, 'left8', 'left8'), [], 'left8'],
    ['an earlier user in a new folder', 'auto', {}, [drew('top1'), drew('left8')], 'left8'],
    ['an earlier user whose folders have all been opened since', 'auto', {}, [chose(2, 'left8', 'auto')], 'left8'],
    ['an earlier user whose settings could not be written', 'auto', chose(1, 'left9', 'left8'), [], 'left9'],
    ['an earlier user with a setting', 'top1', chose(1, 'top1', 'top1'), [], 'top1'],
    ['an earlier user who has set a layout since', 'top1', drew('left8'), [], 'top1'],
    ["an earlier user who left the team's layout", 'team', chose(1, 'left9', 'team'), [], 'left9'],
    ['an earlier user of a site whose default is left8', 'left8', chose(1, 'left9', 'left8'), [], 'left9'],
    ['a user with the state of a later release', 'auto', chose(3, 'left8', 'left8'), [], 'auto'],
    ['a user with damaged state', 'auto', { 'ecb.layout.state': 7, 'ecb.layout.choice': { version: 1 } }, [], 'auto']
])('%s starts with the right layout, and again at the next start', async (_who, setting, own, others, expected) => {
    const first = await startingChoice(setting, own, async () => others);
    expect(first).toEqual({ name: expected, setting });
    const stored = { ...own, 'ecb.layout.choice': { version: 2, value: first } };
    expect(await startingChoice(setting, stored, () => Promise.reject(new Error('needless')))).toEqual(first);
});

test.each([
    [1024, false],
    [1366, true],
    [2560, true]
])('a page that is %i pixels wide has the definition and the callers: %s', (width, expected) => {
    const windows = windowsOfLayout(BUILT_IN_LAYOUTS.find(({ name }) => name === layoutForWidth(width)));
    expect(['ecb-symboldef', 'ecb-relations'].map(id => windows.includes(id))).toEqual([expected, expected]);
});

test('each built-in layout has a title of its own', () => {
    expect([...TITLED_LAYOUTS].sort()).toEqual(BUILT_IN_LAYOUTS.map(({ name }) => name).sort());
    expect(new Set(TITLED_LAYOUTS.map(titleOf)).size).toBe(BUILT_IN_LAYOUTS.length);
});

import { expect, test } from 'vitest';
import { otherWindow } from './other-window';

const split = { ecb: ['D', 'M'], edit: ['1', '2'], compile: 'C', lastEdit: '2' };
const unsplit = { ecb: ['D'], edit: ['1'], compile: 'C', lastEdit: '1' };

test.each([
    ['all', split, 'D M 1 2 C D'],
    ['onlyEdit', split, 'M 1 2 1'],
    ['editAndCompile', split, '1 2 C 1'],
    ['smart', split, 'C 2 1 2'],
    ['smart', split, 'D M D'],
    ['smart', unsplit, 'D 1 C 1'],
    ['smart', { ecb: ['D'], edit: ['1'], lastEdit: '1' }, '1 1']
])('%s in %j goes %s', (behavior, shown, route) => {
    const stops = route.split(' ');
    expect(stops.slice(0, -1).map(stop => otherWindow(shown, stop, behavior, 1))).toEqual(stops.slice(1));
});

test('it goes backwards too, and from a side bar to the last edit window', () => {
    expect(otherWindow(split, 'D', 'all', -1)).toBe('C');
    expect(otherWindow(split, undefined, 'all', 1)).toBe('2');
});

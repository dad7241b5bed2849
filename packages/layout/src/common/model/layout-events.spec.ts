import { expect, test } from 'vitest';
import { drawingEvents } from './layout-events';

const state = change => ({ active: true, name: 'left8', hiddenSides: [], ...change });

test.each([
    [{}, { name: 'top1' }, 'WillDrawLayout | DidDrawLayout'],
    [{}, { hiddenSides: ['left'] }, 'WillHideWindows WillDrawLayout | DidDrawLayout DidHideWindows'],
    [{ hiddenSides: ['left'] }, {}, 'WillShowWindows WillDrawLayout | DidDrawLayout DidShowWindows'],
    [
        { hiddenSides: ['left'] },
        { hiddenSides: ['right'] },
        'WillHideWindows WillShowWindows WillDrawLayout | DidDrawLayout DidShowWindows DidHideWindows'
    ],
    [{ active: false }, { hiddenSides: ['left'] }, 'WillDrawLayout | DidDrawLayout DidActivate'],
    [{}, { active: false }, '| DidDeactivate'],
    [{ active: false }, { active: false }, '|']
])('going from %j to %j fires %s', (before, after, expected) => {
    const { will, did } = drawingEvents(state(before), state(after));
    expect([...will, '|', ...did].map(name => name.replace(/^on/, '')).join(' ')).toBe(expected);
});

import { expect, test } from 'vitest';
import { HistoryWalk } from './history-walk';

test.each([
    ['^', 'new'],
    ['^^', 'old'],
    ['^^^', 'old'],
    ['^^v', 'new'],
    ['^^vv', 'typed'],
    ['v', 'typed'],
    ['^^^v', 'new']
])('the keys %s leave the field with the %s text', (keys, expected) => {
    const walk = new HistoryWalk(['new', 'old']);
    expect([...keys].reduce((text, key) => walk.step(key === '^' ? 1 : -1, text) ?? text, 'typed')).toBe(expected);
});

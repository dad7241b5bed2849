import { expect, test } from 'vitest';
import { nextDrawnRows } from './drawn-rows';

const at = (top, length = 1000) => ({ top, height: 10, list: { length } });

test('a jump draws the rows in view first, and those around them in steps', () => {
    const steps = [nextDrawnRows(at(500.5), { first: 0, end: 40 })];
    while (!steps.at(-1).isComplete) {
        steps.push(nextDrawnRows(at(500.5), steps.at(-1)));
    }
    expect(steps.map(({ first, end }) => `${first}-${end}`)).toEqual(['500-511', '490-521', '480-531', '470-541']);
});

test('no row is drawn that the list has lost', () => {
    expect(nextDrawnRows(at(0, 3), { first: 0, end: 40 })).toEqual({ first: 0, end: 3, isComplete: true });
    expect(nextDrawnRows(at(0, 0), { first: 470, end: 541 })).toEqual({ first: 0, end: 0, isComplete: true });
});

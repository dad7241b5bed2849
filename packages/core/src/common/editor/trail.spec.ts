import { expect, test } from 'vitest';
import { Trail } from './trail';

/** `a1` and `a2` are two places in one tag. */
function trailThrough(...places) {
    const trail = new Trail((left, right) => left[0] === right[0]);
    places.forEach((place, index) => trail.jump(places[index - 1], place));
    return trail;
}

test('back returns to where the user last was in a tag, and forward likewise', () => {
    const trail = trailThrough('a1');
    trail.jump('a2', 'b1');
    expect([trail.step('b2', -1), trail.step('a2', -1), trail.step('a2', 1), trail.step('b2', 1)]).toEqual([
        'a2',
        undefined,
        'b2',
        undefined
    ]);
});

test('a tag that the user has wandered to is a stop of its own', () => {
    const trail = trailThrough('a', 'b');
    expect([trail.step('c', -1), trail.step('b', -1), trail.step('a', 1), trail.step('b', 1)]).toEqual(['b', 'a', 'b', 'c']);
});

test('a jump drops what lay ahead', () => {
    const trail = trailThrough('a', 'b', 'c');
    trail.step('c', -1);
    trail.jump('b', 'd');
    expect([trail.step('d', 1), trail.step('d', -1)]).toEqual([undefined, 'b']);
});

test('with no editor open, back is the last stop', () => {
    expect(trailThrough('a', 'b').step(undefined, -1)).toBe('b');
});

test('a stop that cannot be reached is passed over, in either direction', () => {
    const trail = trailThrough('a', 'b', 'c', 'd');
    trail.step('d', -1);
    trail.drop(-1);
    expect([trail.step('d', -1), trail.step('b', -1)]).toEqual(['b', 'a']);
    trail.step('a', 1);
    trail.drop(1);
    expect(trail.step('a', 1)).toBe('d');
});

test('it keeps the last 200 stops', () => {
    const trail = trailThrough(...Array.from({ length: 300 }, (_, index) => [index]));
    let [place, steps] = [[299], 0];
    while ((place = trail.step(place, -1))) {
        steps++;
    }
    expect(steps).toBe(199);
});

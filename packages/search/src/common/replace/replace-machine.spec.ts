import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
    answer,
    FIRST_STATE,
    halted,
    phaseOf,
    replacedCount,
    TOO_MANY_TABS,
    treatmentOfClosedFile,
    withFile
} from './replace-machine';

const ANSWERS = {
    y: 'replace',
    n: 'skip',
    '.': 'replaceAndStop',
    '!': 'allInFile',
    a: 'all',
    s: 'skipFile',
    b: 'back',
    u: 'undo',
    q: 'quit'
};

/** Files are strings in which `-` is a match and `x` one that has changed. A replacement is its counter, and `?` marks the question. */
function replace(files, keys) {
    const waiting = [...files];
    const cells = [...files.join('')];
    let state = FIRST_STATE;
    const apply = given => {
        const counters = new Map();
        const next = answer(state, given, (match, counter) => cells[match] !== 'x' && Boolean(counters.set(match, counter)));
        next.replace.forEach(match => (cells[match] = cells[match] === '-' ? counters.get(match).toString(36) : 'twice'));
        next.restore.forEach(match => (cells[match] = '-'));
        state = next.state;
    };
    const settle = () => {
        while (phaseOf(state) === 'awaitingFile' || (phaseOf(state) === 'asking' && state.isAutomatic)) {
            if (phaseOf(state) === 'asking') {
                apply('all');
            } else {
                state = withFile(state, waiting.shift()?.length);
            }
        }
    };
    for (const key of keys) {
        settle();
        if (phaseOf(state) !== 'quit') {
            apply(ANSWERS[key]);
        }
    }
    settle();
    return {
        state,
        cells,
        unread: waiting.length,
        drawn: cells.map((cell, at) => (phaseOf(state) === 'asking' && at === state.at ? `?${cell}` : cell)).join('')
    };
}

test.each([
    ['', '?------'],
    ['yn', '0-?----'],
    ['n.y', '-0----'],
    ['n!', '-01?---'],
    ['ns!', '---01?-'],
    ['na', '-01234'],
    ['yq', '0-----'],
    ['bnyb', '-?0----'],
    ['nybba', '102345'],
    ['!b', '01?2---'],
    ['y!u', '0?-----'],
    ['y!yuuuu', '?------'],
    ['ssny', '------'],
    ['au', '01234?-'],
    ['sssby', '-----0']
])('the answers %j give %s', (keys, expected) => {
    expect(replace(['---', '--', '-'], keys).drawn).toBe(expected);
});

test('a match that has changed is passed over, and takes no number', () => {
    expect(replace(['-x-', 'x-'], 'yya').drawn).toBe('0x1x2');
});

test('a file is read only when its turn comes', () => {
    expect(replace(['--', '-', '-'], 'y').unread).toBe(2);
});

test.each([
    [false, 0, 'openTab'],
    [false, 29, 'openTab'],
    [false, 30, 'askAgain'],
    [true, 0, 'save'],
    [true, 30, 'save']
])('if closed files are saved: %s, and %i tabs were opened, "all" does this with the next: %s', (saves, newTabs, expected) => {
    expect(treatmentOfClosedFile(saves, newTabs)).toBe(expected);
});

test('when "all" asks again, it says why, and asks about the first match that it has not replaced', () => {
    const { state } = answer(withFile(FIRST_STATE, 2), 'all', () => true);
    expect(halted(withFile(state, 3))).toMatchObject({ at: 2, isAutomatic: false, made: [[0, 1]] });
    expect(TOO_MANY_TABS).toContain('30 tabs were opened');
});

test('whatever is answered, no match is replaced twice, the counter has no gap, and undoing gives the old text', () =>
    fc.assert(
        fc.property(
            fc.array(fc.stringMatching(/^[-x]{1,4}$/), { maxLength: 4 }),
            fc.stringMatching(/^[yn!sbu]{0,15}a?$/),
            (files, keys) => {
                const { state, cells } = replace(files, keys);
                const counters = cells.filter(cell => !'-x'.includes(cell)).sort();
                expect(counters).toEqual(Array.from({ length: replacedCount(state) }, (_, counter) => counter.toString(36)));
                expect(replace(files, keys + 'u'.repeat(keys.length + files.length)).cells.join('')).toBe(files.join(''));
            }
        )
    ));

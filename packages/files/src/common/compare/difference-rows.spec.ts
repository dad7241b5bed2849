import { expect, test } from 'vitest';
import { at, drawRows } from '../../../../../test/support/file-rows';
import { differencesContent } from './difference-rows';

/** Each difference is given as its kind, its path and perhaps a remark. */
function contentOf(given, more = {}) {
    const differences = new Map(given.map(([kind, path, remark]) => [path, { kind, path, remark }]));
    return differencesContent({ sides: [at('/old'), at('/src')], phase: 'compared', differences, ...more }, () => 'icon');
}

const SKIPPED = ['skipped', '.hg', 'records'];

test('each kind has a bucket with sorted paths, and only what is not compared starts collapsed', () => {
    const { rows } = contentOf([
        SKIPPED,
        ['right', 'b10'],
        ['right', 'B2'],
        ['unreadable', 'u', 'denied'],
        ['left', 'l'],
        ['differs', 'd']
    ]);
    expect(drawRows(rows)).toBe(
        'Different in old and src{d} Only in old{l} Only in src{B2 b10} Unreadable{u(denied)} Not compared{.hg(records)}'
    );
    expect(rows.map(row => row.startsExpanded)).toEqual([true, true, true, true, false]);
});

test.each([
    [{}, 'old and src have the same files, with the same contents.'],
    [{ phase: 'comparing' }, 'Comparing old with src…'],
    [{ phase: 'cancelled' }, 'Comparing old with src was cancelled.'],
    [{ problem: 'old does not exist' }, 'Cannot compare old with src: old does not exist.'],
    [{ sides: [at('/v1/src'), at('/v2/src')] }, 'v1/src and v2/src have the same files, with the same contents.']
])('the empty message of case %# is as expected', (more, message) => {
    expect(contentOf([], more)).toMatchObject({ rows: [], emptyMessage: message });
});

test.each([
    [[['left', 'a']], {}, ''],
    [[['left', 'a']], { phase: 'comparing' }, 'Comparing old with src… Until then, this is the earlier list.'],
    [[SKIPPED], {}, 'Apart from what is not compared, old and src have the same files, with the same contents.'],
    [[], { whyNotFollowed: 'it is remote' }, 'This list can miss changes: it is remote. Compare Directories Again updates it.']
])('the summary of %j with %j', (differences, more, summary) => {
    expect(contentOf(differences, more).summary).toBe(summary);
});

import { MAX_RESULTS } from '@ecb/engine/lib/model/search';
import { URI } from '@theia/core';
import { expect, test } from 'vitest';
import { followEdits, ResultSet } from './result-set';

const uriOf = name => new URI(`file:///${name}`);

/** A running search that has found so many results in each file, one on each line. */
function setOf(counts, origin) {
    const set = new ResultSet('1', '"x"', origin && uriOf(origin));
    for (const [name, length] of Object.entries(counts)) {
        const hits = Array.from({ length }, (_, line) => ({ line, character: 2, length: 1, text: 'a x', textStart: 0 }));
        set.add({ uri: uriOf(name), hits });
    }
    return set;
}

test('only a search that has finished says that there are no results', () => {
    const [finished, failed] = [new ResultSet('1', 'word'), new ResultSet('2', 'word')];
    finished.end();
    failed.fail('ripgrep was ended by SIGKILL.');
    expect(finished.summary).toContain('no results');
    expect(failed.summary).toBe('word: The search has failed: ripgrep was ended by SIGKILL.');
});

test.each([
    [{ a: 1 }, false, undefined, '"x": 1 result in 1 file, still searching…'],
    [{ a: 2, b: 0, c: 1 }, true, undefined, '"x": 3 results in 2 files.'],
    [{}, true, 'Not searched: a.', '"x": no results. Not searched: a.']
])('the summary of %j', (counts, hasEnded, remark, expected) => {
    const set = setOf(counts);
    if (hasEnded) {
        set.end(remark);
    }
    expect(set.summary).toBe(expected);
});

test('a search ends at the limit, and takes no more results', () => {
    const set = setOf({ a: MAX_RESULTS + 1, b: 1 });
    expect([set.count, set.files.length, set.cancellation.token.isCancellationRequested]).toEqual([MAX_RESULTS, 1, true]);
    expect(set.summary).toMatch(/: 100,000 results in 1 file\. The search stopped at the limit of 100,000\.$/);
});

test.each([
    [undefined, 0, 'a b c'],
    ['b', 0, 'b a c'],
    [undefined, 1, 'c a b']
])('begun in %s and after %i steps, the files end in the order %s', (origin, steps, expected) => {
    const set = setOf({ c: 1, b: 1, a: 1 }, origin);
    set.current = steps > 0 ? set.neighbour(1) : undefined;
    set.end();
    expect(set.files.map(({ uri }) => uri.path.base).join(' ')).toBe(expected);
});

test.each([
    [1, 'a0 a1 b0'],
    [-1, 'b0 a1 a0']
])('stepping by %i visits %s', (step, expected) => {
    const set = setOf({ a: 2, b: 1 });
    const visited = [];
    while ((set.current = set.neighbour(step))) {
        visited.push(set.current.file.uri.path.base + set.current.index);
    }
    expect(visited.join(' ')).toBe(expected);
});

test('a result counts as changed after an edit, and no longer after Undo', () => {
    const { results } = setOf({ a: 1 }).files[0];
    const range = { start: { line: 0, character: 2 }, end: { line: 0, character: 3 } };
    const editedAfter = text => {
        followEdits(results, [{ range, text }], { lineCount: 1, getLineContent: () => `a ${text}` });
        return results[0].edited;
    };
    expect(['y', 'x'].map(editedAfter)).toEqual(['match', undefined]);
});

import { findMatches } from '@ecb/engine/lib/search/matches';
import { regexpOf } from '@ecb/engine/lib/search/pattern';
import { SourceText } from '@ecb/tags/lib/model/source-text';
import { positionAt } from '@ecb/tags/lib/model/text-edit';
import { URI } from '@theia/core';
import { expect, test } from 'vitest';
import { engineOn } from '../../../../../test/support/engine-tree';
import { followEdits, ResultSet } from '../results/result-set';
import { confirmedMatches } from './confirmed-matches';

const TEXT = 'int parcel(void)\n{ return parcel_max; }\n';
const PATTERN = { text: 'parcel(\\w*)', isRegexp: true };

async function resultsOf(text, pattern) {
    const { engine, root } = await engineOn({ 'a.txt': text });
    const set = new ResultSet('1', 'search');
    const onHits = parts => parts.forEach(({ path, hits }) => set.add({ uri: URI.fromFilePath(path), hits }));
    await engine.ask('search', [{ pattern, folders: [root] }], { onHits });
    return set.files[0].results;
}

/** Makes an edit of `TEXT` as an editor would, and returns the new text. */
function edit(results, old, text) {
    const start = TEXT.indexOf(old);
    const lines = TEXT.replace(old, text).split('\n');
    const range = { start: positionAt(TEXT, start), end: positionAt(TEXT, start + old.length) };
    followEdits(results, [{ range, text }], { lineCount: lines.length, getLineContent: number => lines[number - 1] });
    return lines.join('\n');
}

function confirmed(results, text, pattern) {
    const found = pattern && findMatches(regexpOf(pattern), text, [{ start: 0, end: text.length }], true);
    return confirmedMatches(results, new SourceText(text), found).map(({ start, groups }) => `${start} ${groups.join('|')}`);
}

test.each([
    ['nothing has changed', TEXT, ['4 parcel|', '26 parcel_max|_max']],
    ['the lines have moved', `new\n${TEXT}`, []],
    ['one line has changed', TEXT.replace('void', 'long'), ['26 parcel_max|_max']],
    ['the file is empty', '', []]
])('on the disk, %s', async (_, text, expected) => {
    expect(confirmed(await resultsOf(TEXT, PATTERN), text, PATTERN)).toEqual(expected);
});

test.each([
    ['a line is added', 'int', '\nint', ['5 parcel|', '27 parcel_max|_max']],
    ['the rest of the line is edited', 'void', 'long', ['4 parcel|', '26 parcel_max|_max']],
    ['a match grows', '(', 's(', ['27 parcel_max|_max']],
    ['a match is edited', 'max', 'min', ['4 parcel|']]
])('in an editor, %s', async (_, old, text, expected) => {
    const results = await resultsOf(TEXT, PATTERN);
    expect(confirmed(results, edit(results, old, text), PATTERN)).toEqual(expected);
});

test('a reference has no pattern, and counts until it becomes part of a longer word', async () => {
    const results = await resultsOf(TEXT, { text: 'parcel', isWord: true });
    expect(confirmed([...results, ...results], TEXT)).toEqual(['4 parcel']);
    expect(confirmed(results, edit(results, '(', 's('))).toEqual([]);
});

test('a match of several lines counts only if all of it is unchanged', async () => {
    const pattern = { text: 'void\\)\\n. \\w+', isRegexp: true };
    const results = await resultsOf(TEXT, pattern);
    expect([TEXT, TEXT.replace('return', 'RETURN')].map(text => confirmed(results, text, pattern).length)).toEqual([1, 0]);
});

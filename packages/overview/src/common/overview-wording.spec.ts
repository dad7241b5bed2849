import { expect, test } from 'vitest';
import { percentage, roundedCount, sizeSentence } from './overview-wording';

test('a share is never rounded to nothing or to everything', () => {
    expect([0, 1, 500, 999, 1000].map(part => percentage(part, 1000))).toEqual(['0%', '<1%', '50%', '>99%', '100%']);
    expect(percentage(0, 0)).toBe('0%');
});

test('a size has three digits at most', () => {
    expect([7, 950, 12_449, 24_120_000].map(roundedCount)).toEqual(['7', '950', '12.4K', '24.1M']);
});

test.each([
    [[], 0, true, 'This folder has no files.'],
    [[], 1, true, 'The only file is not in a language that ECB reads.'],
    [[], 3, true, 'None of the 3 files is in a language that ECB reads.'],
    [[], 3, false, ''],
    [[1], 0, true, '1 line in 1 file.'],
    [[1200, 5], 2, true, '1,205 lines in 2 files, and 2 files of other kinds.'],
    [[1200, 5], 2, false, 'ECB has read 1,205 lines in 2 files so far.']
])('files with %j lines and %i others are described truly', (sizes, otherFiles, isComplete, sentence) => {
    const roles = sizes.map(lines => ({ role: 'source', files: 1, lines }));
    expect(sizeSentence({ languages: [], roles, otherFiles }, isComplete)).toBe(sentence);
});

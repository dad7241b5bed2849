import { expect, test } from 'vitest';
import { statusOf } from './box-status';
import { excludeLinesOf } from './exclude-lines';

test.each([
    [{}, 'Nothing matches.'],
    [{ notes: ['The index is incomplete.'] }, 'Nothing matches. The index is incomplete.'],
    [{ isSearching: true, findings: [1] }, 'Still searching…'],
    [{ findings: [1] }, '1 match.'],
    [{ findings: [1, 2], isCut: true }, 'The best 2 matches. Type more to see others.']
])('the status for %j is "%s"', (state, expected) => {
    expect(statusOf('a', { findings: [], notes: [], ...state }, false)).toBe(expected);
});

test('the globs of the settings become lines of a .gitignore', () => {
    expect(excludeLinesOf(['**/.git', '', '{a,b}/*.{o,x}', '#*#']).sort()).toEqual([
        '**/.git',
        '\\#*#',
        'a/*.o',
        'a/*.x',
        'b/*.o',
        'b/*.x'
    ]);
    expect(excludeLinesOf(['{a,b}'.repeat(40)]).length).toBeLessThan(300);
});

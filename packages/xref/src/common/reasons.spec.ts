import { expect, test } from 'vitest';
import { peekTitle, reasonText, remarkOn } from './reasons';

const GUESS = { reason: 'name', certainty: 'possible' };
const IN_LIBRARY = { reason: 'import', certainty: 'certain', isInLibrary: true };

test.each([
    [{ candidates: [{ reason: 'file' }], isClear: true }, undefined, 'Definitions'],
    [{ candidates: [GUESS] }, 'f has one possible definition, which is not certain.', 'Possible definitions'],
    [{ candidates: [GUESS, GUESS] }, 'f has 2 possible definitions.', 'Possible definitions'],
    [
        { candidates: [IN_LIBRARY], isClear: true, outside: { certainty: 'certain', import: 'stdio.h' } },
        'f is defined outside the tree, in stdio.h.',
        'Defined outside the tree, in stdio.h'
    ],
    [
        { candidates: [], outside: { certainty: 'certain', isBuiltIn: true, owner: 'str' } },
        'f is built in, as a member of str.',
        'Built in, as a member of str'
    ],
    [
        { candidates: [GUESS], outside: { certainty: 'possible' } },
        'f is probably defined outside the tree. This one only has the same name.',
        'Probably defined outside the tree. Namesakes'
    ]
])('the remark and the heading for %j', (ranking, remark, title) => {
    expect([remarkOn('f', ranking), peekTitle(ranking)]).toEqual([remark, title]);
});

test('a candidate says that it is only possible, an import or in a library', () => {
    expect([GUESS, { reason: 'import', specifier: 'import' }, IN_LIBRARY].map(reasonText)).toEqual([
        'possible, by name',
        'its import',
        'in a library'
    ]);
});

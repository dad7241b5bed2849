import { expect, test } from 'vitest';
import { countedTags } from './counted-tags';
import { newNameFault } from './new-name';
import { overrideWarning, referencesCaveat, renameRefusal, useCountLabel } from './symbol-wording';

test.each([
    ['c', 'size_2', undefined],
    ['c', 'old', 'Type a new name.'],
    ['c', '', 'Type a new name.'],
    ['c', '2nd', 'not a valid name'],
    ['c', 'a b', 'not a valid name'],
    ['c', 'a-b', 'not a valid name'],
    ['c', 'while', 'reserved'],
    ['cpp', 'namespace', 'reserved'],
    ['python', 'größe', undefined],
    ['python', 'lambda', 'reserved'],
    ['go', 'lambda', undefined],
    ['javascriptreact', 'delete', 'reserved'],
    ['typescript', '$item', undefined],
    ['plaintext', 'a.b', 'not a valid name']
])('in %s, the new name "%s" has the fault: %s', (languageId, newName, fault) => {
    expect(newNameFault(newName, { name: 'old', languageId, isMember: false })).toEqual(fault && expect.stringContaining(fault));
});

test('only in JavaScript can a member have a reserved name', () => {
    const isValid = languageId => !newNameFault('default', { name: 'old', languageId, isMember: true });
    expect(['typescript', 'java'].map(isValid)).toEqual([true, false]);
});

test.each([
    [{ definition: {} }, undefined, undefined],
    [{}, 'cannot tell which definition x means', 'Start the rename at the definition'],
    [
        { outside: { certainty: 'certain', import: '<stdio.h>' } },
        'x is defined outside the tree (<stdio.h>)',
        'cannot be renamed'
    ],
    [
        { outside: { certainty: 'possible', owner: 'List' } },
        'is probably defined outside the tree (a member of List)',
        'probably'
    ],
    [{ outside: { certainty: 'certain', isBuiltIn: true } }, 'built into the language', 'cannot be renamed'],
    [{ definition: { isInLibrary: true } }, undefined, 'outside the tree'],
    [{ definition: { specifier: 'file' } }, undefined, 'stands for a file']
])('the caveat and the refusal for the symbol %j', (fields, ...expected) => {
    const symbol = { name: 'x', ...fields };
    expect([referencesCaveat(symbol), renameRefusal(symbol)]).toEqual(
        expected.map(text => text && expect.stringContaining(text))
    );
});

test.each([
    [0, 0, true, 'no uses'],
    [1, 0, true, '1 use'],
    [0, 2, true, '2 possible uses'],
    [1200, 3, true, '1,200 uses, 3 more possible'],
    [0, 0, false, 'no uses so far']
])('%i certain and %i possible uses', (certain, possible, isComplete, expected) => {
    expect(useCountLabel({ certain, possible }, isComplete)).toBe(expected);
});

test('definitions that share a line are named, and what defines no name is not counted', () => {
    const tag = (name, kind, line, more = {}) => ({ name, kind, selectionRange: { start: { line, character: 0 } }, ...more });
    const block = tag('Shape', 'type', 2, { specifier: 'impl', children: [tag('area', 'function', 3)] });
    const counted = countedTags([tag('io', 'include', 0), tag('x', 'variable', 1), tag('y', 'variable', 1), block]);
    expect(counted.map(({ prefix, position }) => prefix + position.line)).toEqual(['x: 1', 'y: 1', '3']);
});

const outside = (certainty, scope) => ({ certainty, isMissing: true, definition: { kind: 'function', scope } });

test.each([
    [[{ certainty: 'certain', definition: { kind: 'function', scope: 'Base' } }], undefined],
    [
        [outside('possible', 'Mixin'), outside('certain', 'Handler')],
        'Log.emit overrides a method of Handler, which is defined outside'
    ],
    [[outside('possible', 'A'), outside('possible', 'B')], 'Log.emit may override a method of A or B, which are defined outside'],
    [[outside('certain')], 'Log.emit overrides a method of the language itself']
])('the warning for the rename of a method that overrides %j', (above, text) => {
    expect(overrideWarning({ name: 'emit', reach: 'member', scope: 'Log' }, above)).toEqual(
        text && expect.stringContaining(text)
    );
});

import { expect, test } from 'vitest';
import { patternFault, replacementFault } from './faults';

/** The message, whether it is only a note, and the underlined part of the field's text. */
const shown = (text, fault) => fault && [fault.text, fault.isQuiet ? 'note' : text.slice(fault.start, fault.end)];

test.each([
    ['_l[i', true, ['Incomplete: a character class [ is open', 'note']],
    ['_l[i]{9,2}', true, ['Invalid, the repeat counts are out of order: {9,2} at column 6', '{9,2}']],
    ['_l[i]', true, undefined],
    ['_l[i', false, undefined]
])('the pattern %s, as a regexp: %s', (text, isRegexp, expected) => {
    expect(shown(text, patternFault({ text, isRegexp }))).toEqual(expected);
});

test.each([
    ['\\,(\\2 + 1)', true, ['Invalid replacement: the pattern has no group \\2', '\\2']],
    ['\\,(\\1 +', true, ['Incomplete replacement: a value is missing', 'note']],
    ['\\,(\\1 + 1)', true, undefined],
    ['\\2', false, undefined]
])('the replacement %s, for a regexp: %s', (text, isRegexp, expected) => {
    expect(shown(text, replacementFault(text, { text: '= (\\d)', isRegexp }))).toEqual(expected);
});

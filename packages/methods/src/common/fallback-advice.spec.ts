import { expect, test } from 'vitest';
import { fallbackAdvice } from './fallback-advice';

test.each([
    [false, [], 'install a plugin for its language or add regexps to the setting ecb.fallback.patterns'],
    [
        true,
        ['ecb.fallback.regexps'],
        'switch on ecb.fallback.regexps, install Universal Ctags, or install a plugin for its language'
    ],
    [false, ['ecb.fallback.plugins', 'ecb.fallback.regexps'], 'switch on ecb.fallback.plugins or ecb.fallback.regexps']
])('the advice names only what would help: ctags missing %s, off %j', (ctagsMissing, switchedOff, ways) => {
    expect(fallbackAdvice({ ctagsMissing, switchedOff })).toBe(`To get one, ${ways}.`);
});

import type { NoFallback } from '@ecb/engine';

/** A sentence that tells the user how to get an outline for a language that has no built-in tags. */
export function fallbackAdvice({ ctagsMissing, switchedOff }: NoFallback): string {
    const ways = [
        ...(switchedOff.length > 0 ? [`switch on ${switchedOff.join(' or ')}`] : []),
        ...(ctagsMissing ? ['install Universal Ctags'] : []),
        ...(switchedOff.includes('ecb.fallback.plugins') ? [] : ['install a plugin for its language']),
        ...(switchedOff.includes('ecb.fallback.regexps') ? [] : ['add regexps to the setting ecb.fallback.patterns'])
    ];
    return `To get one, ${new Intl.ListFormat('en', { type: 'disjunction' }).format(ways)}.`;
}

import { regexpHasCapital } from '@ecb/engine/lib/search/regexp-rules';
import { regexpFault } from './regexp-check';

export { MAX_REGEXP_SECONDS, REGEXP_EDITION, regexpHasCapital } from '@ecb/engine/lib/search/regexp-rules';

/** Throws if it is no regexp. */
export function checkRegexp(source: string): void {
    const fault = regexpFault(source);
    if (fault) {
        throw new Error(`The regexp /${source}/ is ${fault.kind}: ${fault.cause}.`);
    }
}

/** Letter case counts only if the source has a capital. Throws if it is no regexp. */
export function userRegexp(source: string): RegExp {
    checkRegexp(source);
    return new RegExp(source, regexpHasCapital(source) ? 'u' : 'iu');
}

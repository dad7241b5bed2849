import { regexpHasCapital } from '@ecb/engine/lib/search/regexp-rules';
import { regexpFault } from './regexp-check';

export { MAX_REGEXP_SECONDS, REGEXP_EDITION, regexpHasCapital } from '@ecb/engine/lib/search/regexp-rules';

/** Throws an error for the user if the source is not a valid regexp. */
export function checkRegexp(source: string): void {
    const fault = regexpFault(source);
    if (fault) {
        throw new Error(`The regexp /${source}/ is ${fault.kind}: ${fault.cause}.`);
    }
}

/** Compiles a regexp that the user has written, or throws. Letter case counts only if the source has a capital. */
export function userRegexp(source: string): RegExp {
    checkRegexp(source);
    return new RegExp(source, regexpHasCapital(source) ? 'u' : 'iu');
}

import { regexpFault } from './regexp-check';

export const MAX_REGEXP_SECONDS = 2;

/** Those in escapes and in the names of groups are no text to match. */
export function regexpHasCapital(source: string): boolean {
    return /\p{Lu}/u.test(source.replace(/\\[pPu]\{[^}]*\}|(?:\\k|\(\?)<[\w$]*>|\\x..|\\u....|\\c?./gs, ''));
}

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

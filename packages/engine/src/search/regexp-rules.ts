/** How long a user's regexp may run on one text. */
export const MAX_REGEXP_SECONDS = 2;

/** The edition of ECMAScript whose regexps are accepted. Later editions have syntax that the browser knows and the backend's Node does not. */
export const REGEXP_EDITION = 2024;

/** Whether a regexp looks for a capital letter. The capitals in escapes and in the names of groups do not count. */
export function regexpHasCapital(source: string): boolean {
    return /\p{Lu}/u.test(source.replace(/\\[pPu]\{[^}]*\}|(?:\\k|\(\?)<[\w$]*>|\\x..|\\u....|\\c?./gs, ''));
}

import type { Groups } from '@ecb/engine/lib/search/matches';
import type { Pattern } from '@ecb/engine/lib/search/pattern';
import { REGEXP_EDITION } from '@ecb/engine/lib/search/regexp-rules';
import { RegExpValidator } from '@eslint-community/regexpp';

/** What one replacement is made from. */
export interface MatchValues {
    groups: Groups;
    /** The number of replacements that were made before this one. */
    counter: number;
}

/** For each group of a regexp, its name or undefined. A pattern that is no regexp has no such list. */
export type GroupNames = readonly (string | undefined)[];

/** A replacement that cannot work. */
export class ReplacementError extends Error {
    constructor(
        message: string,
        readonly start: number,
        readonly end: number,
        /** Whether appending text could mend the replacement. */
        readonly isIncomplete = false
    ) {
        super(message);
    }
}

/** Lists the groups of a pattern, which must be valid. */
export function groupNamesOf(pattern: Pattern | undefined): GroupNames | undefined {
    if (!pattern?.isRegexp) {
        return undefined;
    }
    const names: (string | undefined)[] = [];
    const onCapturingGroupEnter = (_start: number, name: string | null): unknown => names.push(name ?? undefined);
    const validator = new RegExpValidator({ ecmaVersion: REGEXP_EDITION, onCapturingGroupEnter });
    validator.validatePattern(pattern.text, 0, pattern.text.length, { unicode: true });
    return names;
}

/** Returns a function that reads the group that `\1`, `$1`, `\&`, `\k<name>` or `$<name>` stands for, if the pattern has it. */
export function groupReader(reference: string, names: GroupNames = []): ((values: MatchValues) => string) | undefined {
    const name = /<(.*)>/.exec(reference)?.[1];
    const number =
        name !== undefined ? names.indexOf(name) + 1 || Infinity : reference[1] === '&' ? 0 : Number(reference.slice(1));
    return number <= names.length ? ({ groups }) => groups[number] ?? '' : undefined;
}

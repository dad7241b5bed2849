import { REGEXP_EDITION } from '@ecb/engine/lib/search/regexp-rules';
import { bisect } from '@ecb/tags/lib/model/bisect';
import { RegExpSyntaxError, RegExpValidator } from '@eslint-community/regexpp';
import { openParts } from './open-parts';

const MAX_REGEXP_LENGTH = 10_000;
const MAX_LATER_GROUPS = 999;

export interface RegexpFault {
    /** A regexp is incomplete if appending text could make it valid. */
    kind: 'incomplete' | 'invalid';
    cause: string;
    /** The span of the part that is still open, or that is wrong. */
    start: number;
    end: number;
}

/** A half-typed regexp may stop inside a token. Each entry recognizes one such token, and lists the endings that could complete it. */
const ENDINGS: [stop: RegExp, endings: (source: string) => string[]][] = [
    [/\\$/, () => ['u{10ffff}', 'udfff', 'u0061_unused>']],
    [/\\c$/, () => ['z']],
    [/\\k$/, () => ['<unused>']],
    [/\\[pP]$/, () => ['{L}']],
    [/\\[xu][\da-f]{0,3}$/i, () => ['f', 'ff', 'fff', 'dfff', '{10ffff}', 'bff\\udfff', 'ff\\udfff', 'f\\udfff', '0061_unused>']],
    [/\\u\{[\da-f]*$/i, () => ['', 'f', 'ff', 'fff', 'ffff', 'fffff', '0ffff', '10ffff'].map(digits => `${digits}}`)],
    [/\\u[\da-f]{4}$/i, () => ['\\udfff']],
    [/[\ud800-\udbff]$/, () => ['\udfff']],
    [/\{[\d,]*$/, source => ['}', `${'9'.repeat(source.length)}}`]],
    [/\(\?$/, () => [':']],
    [/<[^>]*$/, () => ['_unused>']]
];

const ATOM = String.raw`(?:\\[pPu]\{[^}]*\}?|\\[xu][\da-fA-F]+|\\c?.|.)`;
/** For each message of the parser, the cause in plainer words, and a pattern that finds the wrong part at the end of the shortest invalid prefix. */
const CAUSES: Record<string, [cause: string, part?: RegExp] | undefined> = {
    'Nothing to repeat': ['there is nothing to repeat'],
    "Unmatched ')'": ['no group is open'],
    'Lone quantifier brackets': ['this bracket needs a backslash'],
    'Incomplete quantifier': ['a brace needs a repeat count, or else a backslash', /\{[^{]*$/],
    'numbers out of order in {} quantifier': ['the repeat counts are out of order', /\{[^{]*$/],
    'Range out of order in character class': ['the range is out of order', new RegExp(`${ATOM}-${ATOM}$`, 'su')],
    'Invalid character class': ['a class cannot be an end of a range', new RegExp(`${ATOM}-${ATOM}$`, 'su')],
    'Invalid escape': ['there is no such escape', /\\[^\\]*$/],
    'Invalid unicode escape': ['there is no such character code', /\\[^\\]*$/],
    'Invalid property name': ['there is no such Unicode property', /\\[^\\]*$/],
    'Invalid named reference': ['\\k needs a name in angle brackets', /\\[^\\]*$/],
    'Invalid group': ['there is no such kind of group', /\([^(]*$/],
    'Invalid capture group name': ['that cannot be the name of a group', /<[^<]*$/],
    'Duplicate capture group name': ['another group has this name', /<[^<]*$/]
};

/** The fault that keeps a text from being a JavaScript regexp with the `u` flag, if it has one. */
export function regexpFault(source: string): RegexpFault | undefined {
    try {
        if (source.length > MAX_REGEXP_LENGTH) {
            throw new Error(`it is longer than the limit of ${MAX_REGEXP_LENGTH.toLocaleString('en')} characters`);
        }
        if (complaint(source) === undefined) {
            return void new RegExp(source, 'u');
        }
        return canBeCompleted(source) ? incomplete(source) : invalid(source);
    } catch (error) {
        const cause = error instanceof RangeError ? 'it is nested too deeply' : (error as Error).message.replace(/^.*: /s, '');
        return { kind: 'invalid', cause: cause.toLowerCase(), start: 0, end: source.length };
    }
}

/** Describes a fault to the user, as in `Invalid, the range is out of order: z-a at column 3`. */
export function faultText(source: string, { kind, cause, start, end }: RegexpFault): string {
    const place = end - start < source.length ? `: ${source.slice(start, end)} at column ${start + 1}` : '';
    return kind === 'incomplete' ? `Incomplete: ${cause}` : `Invalid, ${cause}${place}`;
}

function complaint(source: string): string | undefined {
    try {
        return void new RegExpValidator({ ecmaVersion: REGEXP_EDITION }).validatePattern(source, 0, source.length, {
            unicode: true
        });
    } catch (error) {
        if (error instanceof RegExpSyntaxError) {
            return error.message.replace(/^.*: /s, '');
        }
        throw error;
    }
}

function canBeCompleted(source: string): boolean {
    // The parser has no list of Unicode properties to look a beginning up in, so a name is judged once it is closed.
    const text = source.replace(/(?<=\\[pP]\{)[\w=]*$/, 'L}');
    const endings = ENDINGS.flatMap(([stop, endingsOf]) => (stop.test(text) ? endingsOf(text) : []));
    return ['', ...endings].some(ending => complaint(closed(text + ending)) === undefined);
}

/** Closes the open brackets of a regexp, and appends an empty group for each that it refers to. */
function closed(source: string): string {
    const closers = openParts(source).map(({ closer }) => closer);
    const numbers = [...source.matchAll(/\\([1-9]\d*)/g)].map(([, number]) => Number(number));
    const names = new Set([...source.matchAll(/\\(?:k<([^>]*)>|.)/gs)].flatMap(([, name]) => name ?? []));
    const named = [...names].filter(name => !source.includes(`(?<${name}>`)).map(name => `(?<${name}>)`);
    return (
        source + closers.reverse().join('') + '()'.repeat(Math.min(MAX_LATER_GROUPS, Math.max(0, ...numbers))) + named.join('')
    );
}

function incomplete(source: string): RegexpFault {
    const innermost = openParts(source).at(-1);
    const cause = innermost?.what ?? 'it refers to a group that it does not have yet';
    return { kind: 'incomplete', cause, start: innermost?.index ?? 0, end: source.length };
}

function invalid(source: string): RegexpFault {
    // The fault ends with the shortest prefix that no further typing could make valid.
    const end = bisect(source.length, length => canBeCompleted(source.slice(0, length)), 1);
    const prefix = source.slice(0, end);
    const message = complaint(closed(prefix)) ?? '';
    const [cause, part] = CAUSES[message] ?? [message.toLowerCase()];
    return { kind: 'invalid', cause, start: part?.exec(prefix)?.index ?? end - 1, end };
}

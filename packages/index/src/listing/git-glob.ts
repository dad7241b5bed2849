import { ByteString, foldCase } from './byte-string';

/** Stands for any number of bytes in a name, or for any number of names in a path. */
const ANY = Symbol('any');
/** One byte, a set of bytes, or a star. */
type Token = string | RegExp | typeof ANY;
type Step = Token[] | typeof ANY;

const CLASSES = new Map(
    Object.entries({
        alnum: '0-9A-Za-z',
        alpha: 'A-Za-z',
        blank: ' \\t',
        cntrl: '\\x00-\\x1f\\x7f',
        digit: '0-9',
        graph: '!-~',
        lower: 'a-z',
        print: ' -~',
        punct: '!-/:-@\\[-`{-~',
        space: ' \\t\\n\\r',
        upper: 'A-Z',
        xdigit: '0-9A-Fa-f'
    })
);
const MAX_SIEVE_LENGTH = 20;
const ANY_BYTE = /[^]/;
/** A named class, or a byte that may start a range. */
const MEMBER = /\[:([^\]]{0,20}):\]|(\\.|[^\\])(?:-(\\.|[^\\\]]))?/sy;

/**
 * A pattern in Git's dialect: `*`, `?`, `[a-z]`, `[[:digit:]]`, `**` and backslashes, but no braces.
 * It is not turned into a regexp, because one with many stars can take years to fail.
 */
export class GitGlob {
    /**
     * The source of a simple regexp, without repetition, that the last name of every matching path fits. It rules out most names
     * quickly.
     */
    readonly sieve: string;
    private readonly lastToken: Token;

    private constructor(private readonly steps: Step[]) {
        const name = steps.at(-1) as Token[];
        this.lastToken = name.at(-1) ?? ANY;
        let [best, run] = [[], ['^']] as string[][];
        for (const source of [...name.map(token => (token === ANY ? '' : sourceOf(token))), '$', '']) {
            if (source) {
                run.push(source);
            } else {
                [best, run] = [run.length > best.length ? run : best, []];
            }
        }
        this.sieve = best.slice(0, MAX_SIEVE_LENGTH).join('');
    }

    /** A malformed pattern, such as `a[`, gives `undefined`. In Git it matches nothing. */
    static parse(pattern: ByteString, ignoresCase: boolean): GitGlob | undefined {
        const names: Token[][] = [[]];
        for (let at = 0; at < pattern.length; at++) {
            const name = names[names.length - 1];
            const isEscaped = pattern[at] === '\\';
            const byte = pattern[isEscaped ? ++at : at] as string | undefined;
            if (byte === undefined) {
                return undefined;
            } else if (byte === '/') {
                names.push([]);
            } else if (isEscaped) {
                name.push(byte);
            } else if (byte === '[') {
                const set = parseSet(pattern, at + 1, ignoresCase);
                if (!set) {
                    return undefined;
                }
                name.push(set.bytes);
                at = set.end;
            } else {
                name.push(byte === '*' ? ANY : byte === '?' ? ANY_BYTE : ignoresCase ? foldCase(byte) : byte);
            }
        }
        const steps = names.map((name): Step => (name.length > 1 && name.every(token => token === ANY) ? ANY : name));
        // `a/**` matches what is in `a`, but not `a` itself.
        return new GitGlob(steps.at(-1) === ANY ? [...steps, [ANY]] : steps);
    }

    mayEndIn(byte: string): boolean {
        return this.lastToken === ANY || matchesByte(this.lastToken, byte);
    }

    /** If the glob ignores case, the caller folds the path with `foldCase`. */
    matches(path: ByteString): boolean {
        return matchesSequence(this.steps, path.split('/'), matchesName);
    }
}

function sourceOf(token: string | RegExp): string {
    return typeof token === 'string' ? `\\x${token.charCodeAt(0).toString(16).padStart(2, '0')}` : token.source;
}

function matchesName(tokens: Token[], name: ByteString): boolean {
    return matchesSequence(tokens, name, matchesByte);
}

function matchesByte(token: string | RegExp, byte: string): boolean {
    return typeof token === 'string' ? token === byte : token.test(byte);
}

/** After a mismatch only the last star takes one more item, so the time is at most the product of the two lengths. */
function matchesSequence<Part>(
    parts: readonly (Part | typeof ANY)[],
    items: ArrayLike<string>,
    matchesItem: (part: Part, item: string) => boolean
): boolean {
    let next = 0;
    let afterStar = -1;
    let starEnd = 0;
    for (let at = 0; at < items.length;) {
        const part = next < parts.length ? parts[next] : undefined;
        if (part === ANY) {
            afterStar = ++next;
            starEnd = at;
        } else if (part !== undefined && matchesItem(part, items[at])) {
            next++;
            at++;
        } else if (afterStar < 0) {
            return false;
        } else {
            next = afterStar;
            at = ++starEnd;
        }
    }
    while (next < parts.length && parts[next] === ANY) {
        next++;
    }
    return next === parts.length;
}

/** Reads a set of bytes, starting after its opening bracket. `end` is the offset of the closing bracket. */
function parseSet(pattern: ByteString, start: number, ignoresCase: boolean): { bytes: RegExp; end: number } | undefined {
    const isNegated = pattern[start] === '!' || pattern[start] === '^';
    let singles = '';
    let ranges = '';
    MEMBER.lastIndex = isNegated ? start + 1 : start;
    do {
        const [member, className, from, to] = (MEMBER.exec(pattern) ?? []) as (string | undefined)[];
        if (member === undefined || (className !== undefined && !CLASSES.has(className))) {
            return undefined;
        }
        const [low, high] = [from?.at(-1), to?.at(-1)];
        singles += low ? sourceOf(low) : '';
        ranges += className ? CLASSES.get(className) : low && high && low <= high ? `${sourceOf(low)}-${sourceOf(high)}` : '';
    } while (pattern[MEMBER.lastIndex] !== ']');
    // Git lets a range or a class match either case, but compares a single member with the folded name as it is.
    const range = new RegExp(`[${ranges}]`);
    const folded = [...(ignoresCase ? 'abcdefghijklmnopqrstuvwxyz' : '')].filter(letter => range.test(letter.toUpperCase()));
    return { bytes: new RegExp(`[${isNegated ? '^' : ''}${singles}${ranges}${folded.join('')}]`), end: MEMBER.lastIndex };
}

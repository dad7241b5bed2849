export interface NameOrder {
    by: 'name' | 'extension' | 'none';
    ignoreCase: boolean;
}

const DOT = 0x2e;
const ZERO = 0x30;

/** A name's extension without the dot. A name such as `.emacs` has none. */
export function extensionOf(name: string): string {
    const dot = name.lastIndexOf('.');
    return dot > 0 ? name.slice(dot + 1) : '';
}

/** Sorts so that `part2` comes before `part10`, `core.c` before `core-io.c`, and dot-files last. Accents only break ties. */
export function sortByName<T>(items: readonly T[], nameOf: (item: T) => string, { by, ignoreCase }: NameOrder): T[] {
    if (by === 'none') {
        return [...items];
    }
    const keyed = items.map(item => {
        const name = nameOf(item);
        const folded = withoutAccents(ignoreCase ? name.toLowerCase() : name);
        return {
            item,
            name,
            folded,
            extension: by === 'extension' ? extensionOf(folded) : '',
            isDotted: Number(name[0] === '.')
        };
    });
    keyed.sort(
        (left, right) =>
            left.isDotted - right.isDotted ||
            (left.extension === right.extension ? 0 : compareNaturally(left.extension, right.extension)) ||
            compareNaturally(left.folded, right.folded) ||
            (left.name < right.name ? -1 : Number(left.name > right.name))
    );
    return keyed.map(({ item }) => item);
}

function withoutAccents(name: string): string {
    return /[^ -~]/.test(name) ? name.normalize('NFD').replace(/\p{M}/gu, '') : name;
}

/** This is written by hand, because sorting with `Intl.Collator` takes several times as long as reading the directory. */
function compareNaturally(left: string, right: string): number {
    const shared = Math.min(left.length, right.length);
    let at = 0;
    while (at < shared && left.charCodeAt(at) === right.charCodeAt(at)) {
        at++;
    }
    let start = at;
    while (isDigit(left, start - 1)) {
        start--;
    }
    if (!isDigit(left, start) || !isDigit(right, start)) {
        return rank(left, at) - rank(right, at);
    }
    const leftEnd = endOfNumber(left, at);
    const rightEnd = endOfNumber(right, at);
    for (let place = Math.max(leftEnd, rightEnd) - start; place > 0; place--) {
        const difference = digitAt(left, leftEnd - place, start) - digitAt(right, rightEnd - place, start);
        if (difference !== 0) {
            return difference;
        }
    }
    return leftEnd === rightEnd ? rank(left, at) - rank(right, at) : compareNaturally(left.slice(leftEnd), right.slice(rightEnd));
}

function isDigit(text: string, at: number): boolean {
    return at >= 0 && at < text.length && text.charCodeAt(at) >= ZERO && text.charCodeAt(at) <= ZERO + 9;
}

function endOfNumber(text: string, from: number): number {
    let end = from;
    while (isDigit(text, end)) {
        end++;
    }
    return end;
}

/** A digit of the number that begins at `start`. Places before that count as leading zeros. */
function digitAt(text: string, at: number, start: number): number {
    return at < start ? ZERO : text.charCodeAt(at);
}

function rank(text: string, at: number): number {
    if (at >= text.length) {
        return -1;
    }
    return text.charCodeAt(at) === DOT ? 0 : text.charCodeAt(at) + 1;
}

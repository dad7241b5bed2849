import { Row } from './row';

export type FindMode = 'prefix' | 'substring';

const LEADING_SIGNS = /^[^\p{L}\p{N}]*/u;

/**
 * The offset at which a name contains the pattern in any letter case, or -1. A prefix may come after signs, as in `__init__` or
 * `~Shape`.
 */
export function matchStart(name: string, pattern: string, mode: FindMode): number {
    const start = fold(name).indexOf(fold(pattern));
    return mode === 'substring' || start <= 0 || start <= LEADING_SIGNS.exec(name)![0].length ? start : -1;
}

export function matchingIndexes(rows: readonly Row[], pattern: string, mode: FindMode): number[] {
    const indexes: number[] = [];
    rows.forEach((row, index) => matchStart(row.name, pattern, mode) >= 0 && indexes.push(index));
    return indexes;
}

/** Extends the pattern by the text that follows it in all of the names that match. */
export function completion(names: readonly string[], pattern: string, mode: FindMode): string {
    const rests = names.map(name => name.slice(matchStart(name, pattern, mode) + pattern.length));
    let shared = [...(rests[0] ?? '')];
    for (const rest of rests) {
        while (!fold(rest).startsWith(fold(shared.join('')))) {
            shared = shared.slice(0, -1);
        }
    }
    return pattern + shared.join('');
}

/** Converts to lower case and keeps each character at its index. `toLowerCase` alone would lengthen the Turkish dotted I. */
function fold(text: string): string {
    const lower = text.toLowerCase();
    return lower.length === text.length ? lower : text.replaceAll('İ', 'i').toLowerCase();
}

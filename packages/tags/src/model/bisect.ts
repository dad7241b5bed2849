/**
 * A binary search. Returns the first index from `start` up to `end` for which `isBefore` is false, or `end` if there is none.
 * The indexes for which `isBefore` is true must all come first.
 */
export function bisect(end: number, isBefore: (index: number) => boolean, start = 0): number {
    let low = start;
    let high = end;
    while (low < high) {
        const middle = (low + high) >>> 1;
        if (isBefore(middle)) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

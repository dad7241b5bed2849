/** The first index below `count` that is not before what is sought, or else `count`. All that are before it must come first. */
export function bisect(count: number, isBefore: (index: number) => boolean): number {
    let [low, high] = [0, count];
    while (low < high) {
        const middle = (low + high) >> 1;
        [low, high] = isBefore(middle) ? [middle + 1, high] : [low, middle];
    }
    return low;
}

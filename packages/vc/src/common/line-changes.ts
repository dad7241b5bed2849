/**
 * A run of `count` lines that has replaced `baseCount` lines of the base revision. Lines count from 1. If lines were only
 * removed, `count` is 0 and `first` is the line after the gap.
 */
export interface LineChange {
    first: number;
    count: number;
    baseCount: number;
}

/** The number that a line had in the base revision, or `undefined` if the line has changed. The changes must be in order. */
export function baseLineOf(line: number, changes: readonly LineChange[]): number | undefined {
    let shift = 0;
    for (const { first, count, baseCount } of changes) {
        if (line < first) {
            break;
        }
        if (line < first + count) {
            return undefined;
        }
        shift += baseCount - count;
    }
    return line + shift;
}

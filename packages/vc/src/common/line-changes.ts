/** A run of lines that stands in place of a run of the base. Lines count from 1, and an empty run lies before its first line. */
export interface LineChange {
    first: number;
    count: number;
    baseCount: number;
}

/** The line of the base that an unchanged line is. The changes are in order. */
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

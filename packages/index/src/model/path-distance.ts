const SLASH = 0x2f;
const BACKSLASH = 0x5c;

/** How far one file is from another: 100 for each directory up, and 1 for each directory down. It is 0 within a directory. */
export function distanceBetween(from: string, to: string): number {
    let common = 0;
    while (common < from.length && from.charCodeAt(common) === to.charCodeAt(common)) {
        common++;
    }
    return 100 * separatorsAfter(from, common) + separatorsAfter(to, common);
}

/** Sorts files in place by their distance from one, and those that are equally far by their paths. */
export function nearestFirst(from: string, files: string[]): string[] {
    const distances = new Map(files.map(file => [file, distanceBetween(from, file)]));
    return files.sort((left, right) => distances.get(left)! - distances.get(right)! || (left < right ? -1 : 1));
}

function separatorsAfter(path: string, offset: number): number {
    let count = 0;
    for (let index = offset; index < path.length; index++) {
        count += Number(path.charCodeAt(index) === SLASH || path.charCodeAt(index) === BACKSLASH);
    }
    return count;
}

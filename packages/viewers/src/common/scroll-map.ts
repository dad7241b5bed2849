/** The blocks of a rendered document in their order. `topOf` is a function, because measuring a block costs a layout. */
export interface Blocks {
    /** The line of the source on which each block starts. */
    lines: readonly number[];
    topOf: (index: number) => number;
}

/** The height at which a line of the source is drawn. A line between the starts of two blocks lies in proportion between them. */
export function heightOfLine(blocks: Blocks, line: number): number {
    return convert(line, blocks.lines.length, index => blocks.lines[index], blocks.topOf);
}

/** The line of the source that is drawn at a height. It may have a fraction. */
export function lineAtHeight(blocks: Blocks, height: number): number {
    return convert(height, blocks.lines.length, blocks.topOf, index => blocks.lines[index]);
}

function convert(value: number, count: number, from: (index: number) => number, to: (index: number) => number): number {
    let [low, high] = [0, count];
    while (low < high) {
        const middle = (low + high) >> 1;
        [low, high] = from(middle) <= value ? [middle + 1, high] : [low, middle];
    }
    if (low === 0 || low === count) {
        return low === 0 ? 0 : to(low - 1);
    }
    return to(low - 1) + ((value - from(low - 1)) / (from(low) - from(low - 1))) * (to(low) - to(low - 1));
}

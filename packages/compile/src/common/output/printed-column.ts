const TAB_WIDTH = 8;
/** The names of the files that GCC compiles. */
const GCC_SOURCE = /\.(?:[ch](?:c|h|pp|xx|\+\+)?|mm?|inc|def)$/i;

/**
 * Converts the column that a message prints to a column in characters. GCC counts a tab up to the next tab stop, and most other
 * tools count it as one. A message does not say how it counts, so the reading that lands on the start of a token wins.
 */
export function characterColumn(text: string, printed: number, file: string): number {
    const onScreen = fromScreenColumn(text, printed);
    const readings = GCC_SOURCE.test(file) ? [onScreen, printed] : [printed, onScreen];
    return readings.find(column => startsToken(text, column - 1)) ?? readings[0];
}

function fromScreenColumn(text: string, column: number): number {
    let index = 0;
    for (let width = 0; width < column - 1 && index < text.length; index++) {
        width += text[index] === '\t' ? TAB_WIDTH - (width % TAB_WIDTH) : 1;
    }
    return index + 1;
}

function startsToken(text: string, index: number): boolean {
    return /\S/.test(text.charAt(index)) && !/\w\w/.test(text.charAt(index - 1) + text.charAt(index));
}

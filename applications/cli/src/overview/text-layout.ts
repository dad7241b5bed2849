import { printable } from '../printable';

const GAP = '  ';
const MIN_LAST_COLUMN = 30;

/** Breaks a text into lines between its words. A word that is longer than a line stays whole. */
export function wrapped(text: string, width: number): string[] {
    const lines: string[] = [];
    for (const word of text.split(' ')) {
        const last = lines.at(-1);
        if (last !== undefined && last.length + word.length < width) {
            lines[lines.length - 1] = `${last} ${word}`;
        } else {
            lines.push(word);
        }
    }
    return lines;
}

/**
 * Sets rows in columns, and makes their cells printable. The last column is wrapped, and an empty one is left out. The columns in
 * `numeric` start with a number, and are aligned at its end.
 */
export function table(rows: readonly string[][], width: number, numeric: readonly number[] = []): string[] {
    const columns = (rows[0] ?? []).flatMap((_, column) => {
        const cells = rows.map(row => printable(row[column]));
        const digits = Math.max(...cells.map(cell => cell.indexOf(' ')));
        const aligned = numeric.includes(column) ? cells.map(cell => ' '.repeat(digits - cell.indexOf(' ')) + cell) : cells;
        const size = Math.max(...aligned.map(({ length }) => length));
        return size > 0 ? [aligned.map(cell => cell.padEnd(size))] : [];
    });
    return rows.flatMap((_, row) => {
        const cells = columns.map(column => column[row]);
        const last = cells.pop()!.trimEnd();
        const start = cells.map(cell => cell + GAP).join('');
        const lines = wrapped(last, Math.max(width - start.length, MIN_LAST_COLUMN));
        return lines.map((line, at) => ((at === 0 ? start : ' '.repeat(start.length)) + line).trimEnd());
    });
}

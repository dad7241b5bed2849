/** Prints a Markdown table, as the docs have it. */
export function printTable(header, rows) {
    const lines = [header, header.map(() => '---'), ...rows].map(cells => `| ${cells.join(' | ')} |`);
    console.log(`\n${lines.join('\n')}`);
}

/** Rounds down, so that 99.96 is not shown as 100. */
export function percent(part, whole) {
    return `${(Math.floor((10000 * part) / whole) / 100).toFixed(2)} %`;
}

export function count(number) {
    return number.toLocaleString('en-US');
}

/** The median for 0.5, and the largest for 1. */
export function quantile(numbers, share) {
    return numbers.toSorted((left, right) => left - right)[Math.round(share * (numbers.length - 1))];
}

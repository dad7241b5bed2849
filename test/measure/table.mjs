/** Prints a Markdown table, as the docs have it. */
export function printTable(header, rows) {
    const lines = [header, header.map(() => '---'), ...rows].map(cells => `| ${cells.join(' | ')} |`);
    console.log(`\n${lines.join('\n')}`);
}

/** Prints each of our figures beside its peer's. A figure is in milliseconds, unless its row brings a unit. */
export function printRatios(rows) {
    const cells = ([what, ours, peer, theirs, unit = ms]) => [what, unit(ours), peer, unit(theirs), (ours / theirs).toFixed(2)];
    printTable(['What', 'ECB', 'Peer', 'Its figure', 'Ratio'], rows.map(cells));
}

export function ms(time) {
    return `${time.toFixed(0)} ms`;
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

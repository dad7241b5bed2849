/** For each trimmed line, where it last occurs. It tells at once whether a here-document's delimiter is still to come. */
export function lastStartsOfLines(text: string): Map<string, number> {
    const starts = new Map<string, number>();
    let start = 0;
    for (const line of text.split('\n')) {
        starts.set(line.trim(), start);
        start += line.length + 1;
    }
    return starts;
}

/** Tells whether a here-document's delimiter is still to come. Most texts have none, so the lines are indexed on first use. */
export class DelimiterLines {
    private lastStarts?: Map<string, number>;

    constructor(private readonly text: string) {}

    comesFrom(offset: number, delimiter: string): boolean {
        this.lastStarts ??= lastStartsOfLines(this.text);
        return (this.lastStarts.get(delimiter.trim()) ?? -1) >= offset;
    }
}

function lastStartsOfLines(text: string): Map<string, number> {
    const starts = new Map<string, number>();
    let start = 0;
    for (const line of text.split('\n')) {
        starts.set(line.trim(), start);
        start += line.length + 1;
    }
    return starts;
}

/** Finds the line that passes a test and is nearest to a recorded line. The text may by now be shorter than that line's number. */
export function nearestLine(lineCount: number, recorded: number, test: (line: number) => boolean): number | undefined {
    const start = Math.min(recorded, lineCount - 1);
    for (let distance = 0; distance < lineCount; distance++) {
        const line = [start + distance, start - distance].find(each => each >= 0 && each < lineCount && test(each));
        if (line !== undefined) {
            return line;
        }
    }
    return undefined;
}

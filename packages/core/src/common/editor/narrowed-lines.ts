import type { IRange } from '@theia/monaco-editor-core';

/** The lines that a narrowed editor shows, numbered from one as Monaco does. */
export interface ShownLines {
    first: number;
    last: number;
}

export interface LineEdit {
    range: IRange;
    text: string | null;
    startsAtLineEnd?: boolean;
}

/** Whether an edit leaves every hidden line as it is, and leaves at least one line to show. */
export function staysWithin({ first, last }: ShownLines, { range, text, startsAtLineEnd }: LineEdit): boolean {
    // A line above the first is added by breaking the hidden one before it.
    const opensLine = range.startLineNumber === first - 1 && startsAtLineEnd && /^[\r\n]/.test(text ?? '');
    if (range.startLineNumber < first) {
        return Boolean(opensLine) && range.endLineNumber <= last;
    }
    const endsAtHiddenLine = range.endLineNumber === last + 1 && range.endColumn === 1;
    const leavesLineBreak = text ? /[\r\n]$/.test(text) : range.startColumn === 1 && range.startLineNumber > first;
    return range.endLineNumber <= last || (endsAtHiddenLine && leavesLineBreak);
}

/**
 * Where the shown lines are after some edits, whose ranges all refer to the text before them. The result is undefined if an edit
 * crosses an edge of the shown lines.
 */
export function linesAfter(lines: ShownLines, edits: readonly LineEdit[]): ShownLines | undefined {
    let { first, last } = lines;
    for (const edit of edits) {
        const { range, text } = edit;
        const growth = (text?.match(/\r\n|[\r\n]/g)?.length ?? 0) - (range.endLineNumber - range.startLineNumber);
        if (staysWithin(lines, edit)) {
            last += growth;
        } else if (range.endLineNumber < lines.first) {
            first += growth;
            last += growth;
        } else if (range.startLineNumber <= lines.last) {
            return undefined;
        }
    }
    return first <= last ? { first, last } : undefined;
}

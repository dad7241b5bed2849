import { Position, Range } from './tag';

export interface TextEdit {
    range: Range;
    text: string;
}

export interface AppliedEdit {
    text: string;
    startIndex: number;
    oldEndIndex: number;
    newEndIndex: number;
    newEnd: Position;
}

/** tree-sitter counts only LF as the end of a line, where editors also count CR. */
export function normalizeLineEnds(text: string): string {
    return text.replace(/\r\n?/g, '\n');
}

/** Applies an edit to a text whose line ends are normalized. */
export function applyEdit(text: string, edit: TextEdit): AppliedEdit {
    const { start, end } = edit.range;
    const inserted = normalizeLineEnds(edit.text);
    const startIndex = offsetAt(text, start);
    const oldEndIndex = offsetAt(text, end);
    const lines = inserted.split('\n');
    const lastLineStart = lines.length === 1 ? start.character : 0;
    return {
        text: text.slice(0, startIndex) + inserted + text.slice(oldEndIndex),
        startIndex,
        oldEndIndex,
        newEndIndex: startIndex + inserted.length,
        newEnd: { line: start.line + lines.length - 1, character: lastLineStart + lines[lines.length - 1].length }
    };
}

function offsetAt(text: string, position: Position): number {
    let lineStart = 0;
    for (let line = 0; line < position.line; line++) {
        lineStart = text.indexOf('\n', lineStart) + 1;
        if (lineStart === 0) {
            throw new RangeError(`an edit names line ${position.line + 1}, past the end of the text`);
        }
    }
    return lineStart + position.character;
}

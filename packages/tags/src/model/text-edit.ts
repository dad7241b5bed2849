import { Position, Range } from './tag';

export interface TextEdit {
    range: Range;
    text: string;
}

/** Texts are compared in slices of these lengths, because comparing strings is far faster than a loop over their characters. */
const COMPARISON_STEPS = [4096, 64, 1];

/** Converts all line ends to LF. Editors also count CR as the end of a line, but tree-sitter does not. */
export function normalizeLineEnds(text: string): string {
    return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** Applies an edit to a text whose line ends are normalized. */
export function applyEdit(text: string, { range, text: inserted }: TextEdit): string {
    return text.slice(0, offsetAt(text, range.start)) + normalizeLineEnds(inserted) + text.slice(offsetAt(text, range.end));
}

/** The offsets of the one stretch outside which two texts are equal. */
export function changedSpan(before: string, after: string): { start: number; oldEnd: number; newEnd: number } {
    let start = 0;
    let oldEnd = before.length;
    let newEnd = after.length;
    const hasRoom = (step: number): boolean => start + step <= Math.min(oldEnd, newEnd);
    for (const step of COMPARISON_STEPS) {
        while (hasRoom(step) && before.slice(start, start + step) === after.slice(start, start + step)) {
            start += step;
        }
    }
    for (const step of COMPARISON_STEPS) {
        while (hasRoom(step) && before.slice(oldEnd - step, oldEnd) === after.slice(newEnd - step, newEnd)) {
            oldEnd -= step;
            newEnd -= step;
        }
    }
    return { start, oldEnd, newEnd };
}

export function positionAt(text: string, offset: number): Position {
    let line = 0;
    let lineStart = 0;
    for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', lineStart)) {
        line++;
        lineStart = end + 1;
    }
    return { line, character: offset - lineStart };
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

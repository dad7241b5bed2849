import type { Position, Range } from '@ecb/tags/lib/tag';
import { comparePositions } from '@ecb/tags/lib/tag';

/** A match as it was found. */
export interface FoundText extends Position {
    length: number;
    text: string;
    textStart: number;
}

/** Where the character at a position is after an edit. One that the edit has replaced keeps its position. */
export function afterEdit(position: Position, { start, end }: Range, inserted: string): Position {
    if (comparePositions(position, end) < 0) {
        return position;
    }
    const lines = inserted.split(/\r\n?|\n/);
    const endColumn = (lines.length > 1 ? 0 : start.character) + lines[lines.length - 1].length;
    return {
        line: position.line - end.line + start.line + lines.length - 1,
        character: position.line === end.line ? position.character - end.character + endColumn : position.character
    };
}

/**
 * Where a match is in a text that may have changed unseen. That is `expected` if it is still there, and otherwise the nearest
 * line that reads the same, or else has the match.
 */
export function relocate(found: FoundText, expected: Position, lineCount: number, lineAt: (line: number) => string): Position {
    const offset = found.character - found.textStart;
    const match = found.text.slice(offset, offset + found.length);
    const context = found.text.trim();
    const indent = found.text.length - found.text.trimStart().length;
    const start = Math.min(expected.line, lineCount - 1);
    if (start === expected.line && lineAt(start).startsWith(match, expected.character)) {
        return expected;
    }
    for (const [text, shift] of [[context, offset - indent] as const, [match, 0] as const]) {
        for (let distance = 0; distance < lineCount; distance++) {
            const line = [start + distance, start - distance].find(
                each => each >= 0 && each < lineCount && lineAt(each).includes(text)
            );
            if (line !== undefined) {
                return { line, character: Math.max(0, lineAt(line).indexOf(text) + shift) };
            }
        }
    }
    return { line: start, character: 0 };
}

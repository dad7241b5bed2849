import { isWordCharacter } from '@ecb/engine/lib/search/pattern';
import { Hit, MAX_HIT_TEXT } from '@ecb/index/lib/model/answers';
import { nearestLine } from '@ecb/index/lib/model/nearest-line';
import { bisect } from '@ecb/tags/lib/model/bisect';
import { comparePositions, Position } from '@ecb/tags/lib/model/tag';
import type { TextEdit } from '@ecb/tags/lib/model/text-edit';

/** The index of the first of the sorted edits that ends after a position. */
function firstAfter(sorted: readonly TextEdit[], position: Position): number {
    return bisect(sorted.length, index => comparePositions(sorted[index].range.end, position) <= 0);
}

function inOrder(edits: readonly TextEdit[]): TextEdit[] {
    return edits.toSorted((left, right) => comparePositions(left.range.end, right.range.end));
}

/** Returns a function that says whether these simultaneous edits touch a match, only its line, or neither. */
export function touchedBy(edits: readonly TextEdit[]): (position: Position, length: number) => 'line' | 'match' | undefined {
    const sorted = inOrder(edits);
    return ({ line, character }, length) => {
        const next = sorted[firstAfter(sorted, { line, character })];
        if (next && comparePositions(next.range.start, { line, character: character + length }) < 0) {
            return 'match';
        }
        return sorted[firstAfter(sorted, { line, character: -1 })]?.range.start.line <= line ? 'line' : undefined;
    };
}

/**
 * Returns a function that maps a position to where it is after these simultaneous edits. A character that they replace moves with
 * the text before it.
 */
export function afterEdits(edits: readonly TextEdit[]): (position: Position) => Position {
    const sorted = inOrder(edits);
    const newEnds: Position[] = [];
    const behind = (position: Position, index: number): Position =>
        index < 0 ? position : afterMove(position, sorted[index].range.end, newEnds[index]);
    sorted.forEach(({ range, text }, index) => {
        const start = behind(range.start, index - 1);
        const lines = text.split(/\r\n?|\n/);
        const character = (lines.length > 1 ? 0 : start.character) + lines[lines.length - 1].length;
        newEnds.push({ line: start.line + lines.length - 1, character });
    });
    return position => behind(position, firstAfter(sorted, position) - 1);
}

function afterMove({ line, character }: Position, from: Position, to: Position): Position {
    return {
        line: line - from.line + to.line,
        character: line === from.line ? character - from.character + to.character : character
    };
}

/** The matched text, as far as it lies within `text`. */
export function matchedText({ text, character, textStart, length }: Hit): string {
    return text.slice(character - textStart, character - textStart + length);
}

/** Whether a line has the same text as when the match was found, and the match is still at the same column. */
export function readsTheSame({ text, character, textStart }: Hit, line: string, column: number): boolean {
    return (
        column === character &&
        line.startsWith(text, textStart) &&
        (textStart > 0 || text.length >= MAX_HIT_TEXT || line === text)
    );
}

/** Whether a text has the match at an offset, and the match has not become part of a longer word. */
export function isStillAt(found: Hit, text: string, offset: number): boolean {
    const start = found.character - found.textStart;
    const end = start + found.length;
    const hasGrown = (now: string | undefined, then: string | undefined): boolean =>
        isWordCharacter(now) && !isWordCharacter(then);
    return (
        text.startsWith(matchedText(found), offset) &&
        !hasGrown(text[offset - 1], found.text[start - 1]) &&
        (end > found.text.length || !hasGrown(text[offset + found.length], found.text[end]))
    );
}

/**
 * Finds a match in a text that may have changed on the disk. The result is `expected` if the match is still there. Otherwise it
 * is on the nearest line that reads the same, or else on the nearest that has the match.
 */
export function relocate(found: Hit, expected: Position, lineCount: number, lineAt: (line: number) => string): Position {
    const match = matchedText(found);
    const indent = found.text.length - found.text.trimStart().length;
    if (expected.line < lineCount && lineAt(expected.line).startsWith(match, expected.character)) {
        return expected;
    }
    for (const [text, shift] of [[found.text.trim(), found.character - found.textStart - indent] as const, [match, 0] as const]) {
        const line = nearestLine(lineCount, expected.line, each => lineAt(each).includes(text));
        if (line !== undefined) {
            return { line, character: Math.max(0, lineAt(line).indexOf(text) + shift) };
        }
    }
    return { line: Math.min(expected.line, lineCount - 1), character: 0 };
}

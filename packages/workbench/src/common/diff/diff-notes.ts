import { SUPPORTED_ENCODINGS } from '@theia/core/lib/common/supported-encodings';
import { LineEnd, StoredText } from './stored-text';

const LISTED_LINES = 5;
const SIDE_NAMES = ['left', 'right'];

export type Pair<T> = readonly [left: T, right: T];

export interface DiffSide {
    /** The lines as the editor has them. */
    lines: readonly string[];
    /** The one line end that the editor uses for all of them. */
    lineEnd: 'LF' | 'CRLF';
    /** What the text was read from, or why that is not known. */
    stored: StoredText | { problem: string };
    /** Whether the editor's text differs from the stored one, so that their lines do not correspond. */
    isEdited: boolean;
}

/** The lines from `start` up to but not including `end`, counted from 0. */
export interface LineSpan {
    start: number;
    end: number;
}

/** What the diff editor has found. */
export interface MarkedDiff {
    /** The changed lines on both sides, in order. */
    changes: readonly Pair<LineSpan>[];
    ignoresWhiteSpace: boolean;
    /** If the diff editor has given up, this is its time limit. */
    gaveUpAfterMs?: number;
}

export interface DiffNote {
    kind: 'same' | 'difference' | 'warning' | 'hidden-white-space';
    text: string;
}

/** Says in words what the two panes of a diff cannot show. */
export function diffNotes(sides: Pair<DiffSide>, diff: MarkedDiff): DiffNote[] {
    const differences = [
        encodings(sides),
        byteOrderMark(sides),
        lineEnds(sides, diff),
        finalNewline(sides),
        unseenBytes(sides, diff)
    ];
    const notes = [
        ...notesOf('warning', [timeLimit(diff), ...sides.map(unreadBytes)]),
        ...notesOf('hidden-white-space', [hiddenWhiteSpace(sides, diff)]),
        ...notesOf('difference', differences)
    ];
    return notes.length > 0 || diff.changes.length > 0 ? notes : notesOf('same', [sameness(sides)]);
}

/** Whether a marked line differs in nothing but its spaces and tabs, which the reader then has to see. */
export function changesWhiteSpace([left, right]: Pair<DiffSide>, { changes }: MarkedDiff): boolean {
    const withoutSpace = (line: string): string => line.replace(/\s+/g, '');
    return changes.some(([before, after]) =>
        left.lines.slice(before.start, Math.min(before.end, before.start + after.end - after.start)).some((line, offset) => {
            const other = right.lines[after.start + offset];
            return line !== other && withoutSpace(line) === withoutSpace(other);
        })
    );
}

type Finding = string | undefined | false;

function notesOf(kind: DiffNote['kind'], findings: Finding[]): DiffNote[] {
    return findings.flatMap(text => (text ? { kind, text } : []));
}

function timeLimit({ gaveUpAfterMs }: MarkedDiff): Finding {
    return (
        gaveUpAfterMs !== undefined &&
        `The comparison stopped at the limit of ${gaveUpAfterMs / 1000} s in diffEditor.maxComputationTime, so equal text may be marked as changed.`
    );
}

function unreadBytes({ stored }: DiffSide, index: number): Finding {
    return 'problem' in stored && `The encoding and line ends on the ${SIDE_NAMES[index]} are not compared: ${stored.problem}.`;
}

function hiddenWhiteSpace(sides: Pair<DiffSide>, diff: MarkedDiff): Finding {
    if (!diff.ignoresWhiteSpace) {
        return undefined;
    }
    const unmarked = linesWhere(sides, diff, 'unmarked', (left, right) => sides[0].lines[left] !== sides[1].lines[right]);
    return unmarked
        ? `Differences in indentation or trailing white space are hidden, in ${unmarked}.`
        : diff.changes.length > 0 &&
              'Differences in indentation or trailing white space are not marked within the changed lines.';
}

/** The stored texts of the two sides, but only if each was read from bytes in an encoding. */
function encodedTexts([{ stored: left }, { stored: right }]: Pair<DiffSide>): Pair<StoredText> | undefined {
    return 'encoding' in left && 'encoding' in right && left.encoding && right.encoding ? [left, right] : undefined;
}

function encodings(sides: Pair<DiffSide>): Finding {
    const texts = encodedTexts(sides) ?? [];
    const [left, right] = texts.map(({ encoding = '' }) => SUPPORTED_ENCODINGS[encoding]?.labelShort ?? encoding);
    const isAsciiInBoth = texts.some(({ isAscii }) => isAscii) && !texts.some(({ encoding }) => encoding?.startsWith('utf16'));
    return left !== right && !isAsciiInBoth && `The encodings differ: the left is read as ${left}, and the right as ${right}.`;
}

function byteOrderMark(sides: Pair<DiffSide>): Finding {
    const [left, right] = encodedTexts(sides)?.map(({ hasByteOrderMark }) => hasByteOrderMark) ?? [];
    return left !== right && `Only the ${left ? 'left' : 'right'} starts with a byte-order mark.`;
}

function finalNewline(sides: Pair<DiffSide>): Finding {
    const [left, right] = sides.map(({ lines }) => lines.at(-1) === '');
    return left !== right && !sides.some(isEmpty) && `Only the ${left ? 'left' : 'right'} ends with a newline.`;
}

function lineEnds(sides: Pair<DiffSide>, diff: MarkedDiff): Finding {
    const counts = sides.map(lineEndCounts);
    if (counts.some(({ length }) => length === 0)) {
        return undefined;
    }
    const [left, right] = sides.map(side => (side.isEdited || 'problem' in side.stored ? undefined : side.stored));
    const differsAt = (leftLine: number, rightLine: number): boolean => {
        const [leftEnd, rightEnd] = [left!.endOf(leftLine), right!.endOf(rightLine)];
        return leftEnd !== rightEnd && leftEnd !== undefined && rightEnd !== undefined;
    };
    const where = left && right && counts.some(({ length }) => length > 1) && linesWhere(sides, diff, 'paired', differsAt);
    const [leftKinds, rightKinds] = counts.map(ends => ends.map(([end]) => end).join());
    const [leftText, rightText] = counts.map(ends =>
        ends.length === 1
            ? ends[0][0]
            : `mixed (${ends.map(([end, count]) => `${count.toLocaleString('en')} ${end}`).join(', ')})`
    );
    return (
        (leftKinds !== rightKinds || !!where) &&
        `The line ends differ${where ? ` in ${where}` : ''}: ${leftText} on the left, and ${rightText} on the right.`
    );
}

/**
 * Counts the line ends that a side would be saved with. A save keeps the stored ones, unless the user has chosen the other kind.
 */
function lineEndCounts({ lines, lineEnd, stored, isEdited }: DiffSide): [end: string, count: number][] {
    if ('problem' in stored || lines.length === 1) {
        return [];
    }
    const { LF, CRLF, CR } = stored.lineEndCounts;
    const asRead: LineEnd | undefined = LF + CRLF + CR === 0 ? undefined : CRLF + CR > LF ? 'CRLF' : 'LF';
    return isEdited && lineEnd !== asRead
        ? [[lineEnd, lines.length - 1]]
        : Object.entries(stored.lineEndCounts).filter(([, count]) => count > 0);
}

/**
 * Finds lines whose bytes differ although their text is equal. Any stray byte reads as U+FFFD, and some code pages spell a
 * character in two ways.
 */
function unseenBytes(sides: Pair<DiffSide>, diff: MarkedDiff): Finding {
    const [left, right] = encodedTexts(sides) ?? [];
    if (
        !left ||
        !right ||
        left.encoding !== right.encoding ||
        (left.isAscii && right.isAscii) ||
        sides.some(side => side.isEdited)
    ) {
        return undefined;
    }
    const where = linesWhere(
        sides,
        diff,
        'paired',
        (leftLine, rightLine) =>
            sides[0].lines[leftLine] === sides[1].lines[rightLine] && !left.hasSameLine(leftLine, right, rightLine)
    );
    return where && `Different bytes read as the same text in ${where}.`;
}

function sameness(sides: Pair<DiffSide>): string {
    if (sides.some(({ isEdited }) => isEdited)) {
        return 'The two texts are the same, with their unsaved changes.';
    }
    if (sides.every(isEmpty)) {
        return 'Both sides are empty.';
    }
    return encodedTexts(sides) ? 'The two sides are the same, byte for byte.' : 'The two texts are the same.';
}

function isEmpty({ lines }: DiffSide): boolean {
    return lines.length === 1 && lines[0] === '';
}

/**
 * Tests the lines that stand side by side, and names those that pass by their numbers on the right, such as "lines 3, 7".
 * `paired` adds the lines of each change that has as many on one side as on the other.
 */
function linesWhere(
    [{ lines }]: Pair<DiffSide>,
    { changes }: MarkedDiff,
    which: 'unmarked' | 'paired',
    test: (left: number, right: number) => boolean
): string | undefined {
    const listed: number[] = [];
    let [count, left, right] = [0, 0, 0];
    const advanceTo = (leftEnd: number): void => {
        for (; left < leftEnd; left++, right++) {
            if (test(left, right) && ++count <= LISTED_LINES) {
                listed.push(right + 1);
            }
        }
    };
    for (const [before, after] of changes) {
        advanceTo(which === 'paired' && before.end - before.start === after.end - after.start ? before.end : before.start);
        [left, right] = [before.end, after.end];
    }
    advanceTo(lines.length);
    const more = count > LISTED_LINES ? ` and ${(count - LISTED_LINES).toLocaleString('en')} more` : '';
    return count === 0 ? undefined : `${count === 1 ? 'line' : 'lines'} ${listed.join(', ')}${more}`;
}

// The changes that might mend a half-typed line. Everything that stays keeps its line and column, so that tags keep their
// positions.
import { TreeLanguage } from '../languages/language';
import { SourceText } from '../model/source-text';
import { Block, blocksAt, BRACE_LINE, lastLineUpTo, LineRole, opensLineComment } from './blocks';
import { Damage } from './damage';

export interface Repair {
    /** The offsets of the text that is replaced. */
    start: number;
    end: number;
    text: string;
    /** Repairs with a lower rank are tried first. */
    rank: number;
}

/** Matches an ending that no complete statement has. */
const DANGLING_END = /(?:[<.=&|+(]|=>)\s*$/;
const OPENERS = '([{';
const CLOSERS = ')]}';
/** Brackets are not counted in a longer block, where that would cost more than it tells. */
const MAX_COUNTED_LENGTH = 20_000;

/**
 * The repairs to try, with the likeliest first: those for small blocks before large ones, and for blocks that look unfinished
 * before the rest.
 */
export function repairsFor(
    suspects: Damage['suspects'],
    source: SourceText,
    language: TreeLanguage,
    roleOf: (line: number) => LineRole
): Repair[] {
    // A comment is never the cause of an error, and a closing bracket in its place would only seem to help.
    const isComment = (line: number): boolean => roleOf(line) === 'aside';
    return [...suspects]
        .map(([line, reach]) => [lastLineUpTo(source, line, isComment), reach])
        .sort(([left], [right]) => left - right)
        .flatMap(([line, reach], index) =>
            // Earlier lines are tried first, since a cause comes before its effects.
            blocksAt(source, line, roleOf)
                .flatMap(block => repairsOfBlock(block, reach, source, language))
                .map(repair => ({
                    ...repair,
                    rank: repair.rank + Math.log2(1 + index)
                }))
        )
        .sort((left, right) => left.rank - right.rank);
}

function repairsOfBlock(
    { first, last, isClosed, isDoubtful }: Block,
    reach: number,
    source: SourceText,
    language: TreeLanguage
): Repair[] {
    const text = source.text.slice(source.startOfLine(first), source.endOfLine(last));
    if (text.trim() === '') {
        return [];
    }
    const closers = text.length > MAX_COUNTED_LENGTH ? '' : closersFor(text, language);
    const dangles = !isClosed && DANGLING_END.test(source.line(last).slice(-200));
    const looksUnfinished = closers !== '' || (!isClosed && Math.max(last, reach) > first);
    const rank = Math.log2(last - first + 1) + (dangles ? -2 : looksUnfinished ? 0 : 8) + (isClosed || isDoubtful ? 4 : 0);
    const blank = (from: number, to: number, offset: number): Repair => ({
        start: source.startOfLine(from),
        end: source.endOfLine(to),
        text: '\n'.repeat(to - from),
        rank: rank + offset
    });
    /** Ends the block at one of its lines, in place of any comment there. */
    const complete = (line: number, open: string, offset: number): Repair[] =>
        [...(open ? [''] : []), ...language.completions].map((ending, index) => ({
            start: source.endOfLine(line) - commentLength(source.line(line), language),
            end: source.endOfLine(last),
            text: open + ending + '\n'.repeat(last - line),
            rank: rank + offset + index
        }));
    if (isClosed) {
        const body = first + (BRACE_LINE.test(source.line(first + 1)) ? 2 : 1);
        return [...(body < last ? [blank(body, last - 1, 0)] : []), blank(first, last, 3)];
    }
    const headerAlone =
        last > first ? complete(first, closersFor(source.line(first).slice(0, MAX_COUNTED_LENGTH), language), 0.5) : [];
    return [...complete(last, closers, 0), ...headerAlone, blank(first, last, 1.75)];
}

/** What closes the quotes and brackets that are open at the end of some lines. */
function closersFor(text: string, { comments }: TreeLanguage): string {
    const open: string[] = [];
    let quote = '';
    for (let offset = 0; offset < text.length; offset++) {
        const character = text[offset];
        if (quote) {
            offset += character === '\\' ? 1 : 0;
            quote = character === quote || (character === '\n' && quote !== '`') ? '' : quote;
        } else if (opensLineComment(text, offset, comments)) {
            offset = `${text}\n`.indexOf('\n', offset);
        } else if ('"`'.includes(character) || (character === "'" && !/[\w&<]/.test(text[offset - 1] ?? ''))) {
            quote = character;
        } else if (OPENERS.includes(character)) {
            open.push(CLOSERS[OPENERS.indexOf(character)]);
        } else if (character === open.at(-1)) {
            open.pop();
        }
    }
    return quote + open.reverse().join('');
}

function commentLength(line: string, { comments }: TreeLanguage): number {
    const start = Math.max(...(comments?.line ?? []).map(opener => line.lastIndexOf(` ${opener}`)));
    return start < 0 || /["'`]/.test(line.slice(start)) ? 0 : line.length - start;
}

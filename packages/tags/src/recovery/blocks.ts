import { CommentSyntax } from '../languages/language';
import { remembered } from '../model/maps';
import { SourceText } from '../model/source-text';
import { indentAt } from '../reading/characters';
import { Parse } from '../reading/tree-parser';

/** A line together with the more deeply indented lines after it, and its closing line if it has one. */
export interface Block {
    first: number;
    last: number;
    isClosed: boolean;
    isDoubtful?: boolean;
}

/**
 * Only the indentation of `code` lines means anything. A `text` line is in a long string or comment, or was masked. An `aside` is
 * a line comment.
 */
export type LineRole = 'code' | 'text' | 'aside';

const CLOSER_LINE = /^\s*(?:[)\]}]|(?:end|fi|done|esac|until)\b)/;
export const BRACE_LINE = /^\s*\{/;

/**
 * The blocks that may start at a line. A string that was left open makes code look like its text, so a block that runs through a
 * string may also end there.
 */
export function blocksAt(source: SourceText, first: number, roleOf: (line: number) => LineRole): Block[] {
    const short = blockAt(source, first, line => roleOf(line) === 'aside');
    const long = blockAt(source, first, line => roleOf(line) !== 'code');
    return short.last === long.last ? [long] : long.isClosed ? [long, { ...short, isDoubtful: true }] : [short, long];
}

function blockAt(source: SourceText, first: number, isAside: (line: number) => boolean): Block {
    const indent = source.indentOf(first);
    const block = { first, last: first, isClosed: false };
    for (let line = first + 1; line < source.lineCount; line++) {
        const text = source.line(line);
        if (text.trim() === '') {
            continue;
        }
        const depth = indentAt(text, 0);
        const closes = depth === indent && CLOSER_LINE.test(text);
        const continues = depth > indent || (depth === indent && BRACE_LINE.test(text));
        if (depth <= indent && !closes && isAside(line)) {
            continue;
        }
        if (!closes && !continues) {
            break;
        }
        block.last = line;
        block.isClosed = closes && !/[{([:]\s*$/.test(text);
    }
    return block;
}

/** The last line up to `last` that is neither blank nor an aside, or else the first line of the text. */
export function lastLineUpTo(source: SourceText, last: number, isAside?: (line: number) => boolean): number {
    let line = Math.max(last, 0);
    while (line > 0 && (source.line(line).trim() === '' || isAside?.(line))) {
        line--;
    }
    return line;
}

/** In PHP, `#[` opens an attribute. */
export function opensLineComment(text: string, offset: number, comments: CommentSyntax | undefined): boolean {
    return !text.startsWith('#[', offset) && (comments?.line ?? []).some(opener => text.startsWith(opener, offset));
}

export function lineRoles(
    { tree, text }: Parse,
    source: SourceText,
    comments: CommentSyntax | undefined
): (line: number) => LineRole {
    const masked = new SourceText(text);
    const known = new Map<number, LineRole>();
    const roleOf = (row: number): LineRole => {
        const line = source.line(row);
        const column = line.search(/\S/);
        if (opensLineComment(line, column, comments)) {
            return 'aside';
        }
        const token = tree.rootNode.descendantForPosition({ row, column }, { row, column: column + 1 });
        const isInToken = token?.childCount === 0 && !token.isError && (token.isExtra || token.startPosition.row < row);
        return isInToken || masked.line(row).trim() === '' ? 'text' : 'code';
    };
    return line => remembered(known, line, () => roleOf(line));
}

import { ThinnedText } from '../../masks/thinned-text';
import { Char, codeAt, endOfLine, indentAt, letterOf, skipBlanks, skipQuoted } from '../../reading/characters';
import { matchesAt } from '../../scanning/matching';

/** A statement with the lines that continue it. */
interface LogicalLine {
    start: number;
    /** The end of the line's code, before any comment. */
    end: number;
    indent: number;
    /** Whether a quote or a bracket in it is not closed. */
    isBroken: boolean;
}

const DEFINITION = /(?:async[ \t]+)?def[ \t]|class[ \t]/y;
const DEFINITION_LINE = /^([ \t]*)(?:(?:async[ \t]+)?def[ \t]+\w+\(|class[ \t]+\w+[(:])/gm;
const STRING = /[rRuU]?["']/y;

/**
 * Replaces the statements of each function that defines nothing with `()`, and keeps its docstring. Those statements are most of
 * the grammar's work.
 */
export function dropBodies(text: string): string {
    const lines = logicalLines(text, true) ?? logicalLines(text, false) ?? [];
    const thinned = new ThinnedText(text);
    const matches = (pattern: RegExp, { start }: LogicalLine): boolean => matchesAt(pattern, text, start);
    for (let index = 0; index < lines.length; index++) {
        const line = lines[index];
        if (line.isBroken && matches(STRING, line) && line.end - line.start >= 2) {
            thinned.leaveOut(line.start, line.end, '(', ')');
        }
        if (!matches(DEFINITION, line) || text[line.start] === 'c' || line.isBroken) {
            continue;
        }
        let after = index + 1;
        while (after < lines.length && lines[after].indent > line.indent && !matches(DEFINITION, lines[after])) {
            after++;
        }
        const hasDocstring = after > index + 1 && matches(STRING, lines[index + 1]) && !lines[index + 1].isBroken;
        const first = index + (hasDocstring ? 2 : 1);
        const definesNothing = after === lines.length || lines[after].indent <= line.indent;
        if (definesNothing && first < after && lines[after - 1].end - lines[first].start >= 2) {
            thinned.leaveOut(lines[first].start, lines[after - 1].end, '(', ')');
            index = after - 1;
        }
    }
    return thinned.toString();
}

/** Cuts a text into logical lines. The result is undefined if `trustsQuotes` is set and the triple quotes do not pair up. */
function logicalLines(text: string, trustsQuotes: boolean): LogicalLine[] | undefined {
    const lines: LogicalLine[] = [];
    let line: LogicalLine | undefined;
    let depth = 0;
    let lineStart = 0;
    for (let offset = 0; offset < text.length;) {
        const code: Char = text.charCodeAt(offset);
        if (code === Char.LineFeed) {
            lineStart = offset + 1;
            offset = DEFINITION.lastIndex = skipBlanks(text, lineStart);
            if (line && (depth <= 0 || DEFINITION.test(text))) {
                line.isBroken ||= depth > 0;
                line = undefined;
            }
        } else if (code === Char.Hash) {
            offset = endOfLine(text, offset);
        } else if (code <= Char.Space || code === Char.Backslash) {
            offset += code === Char.Backslash ? 2 : 1;
        } else {
            if (!line) {
                lines.push((line = { start: offset, end: offset, indent: indentAt(text, lineStart), isBroken: false }));
                depth = 0;
            }
            if (code === Char.Quote || code === Char.Apostrophe) {
                const end = skipString(text, offset, line, trustsQuotes);
                if (line.isBroken && trustsQuotes) {
                    return undefined;
                }
                offset = end;
            } else {
                depth += BRACKETS[code] ?? 0;
                offset++;
            }
            line.end = offset;
        }
    }
    if (line && depth > 0) {
        line.isBroken = true;
    }
    return lines;
}

const BRACKETS = Int8Array.from({ length: 128 }, (_, code) => {
    const character = String.fromCharCode(code);
    return '([{'.includes(character) ? 1 : ')]}'.includes(character) ? -1 : 0;
});

/** Where quotes are not trusted, a string also ends before a definition that is not indented under it. */
function skipString(text: string, start: number, line: LogicalLine, trustsQuotes: boolean): number {
    const quotes = text[start].repeat(3);
    if (!text.startsWith(quotes, start)) {
        return skipQuoted(text, start);
    }
    let close = text.indexOf(quotes, start + 3);
    while (close >= 0 && isEscaped(text, close)) {
        close = text.indexOf(quotes, close + 1);
    }
    const inside = text.slice(start, close < 0 ? text.length : close);
    // Quotes that are directly followed by text are more likely to open the next docstring.
    const isDoubtful = !trustsQuotes || letterOf(text.charCodeAt(close + 3));
    const outdented = isDoubtful ? firstDefinition(inside, line.indent) : undefined;
    line.isBroken ||= close < 0 || outdented !== undefined;
    return close < 0 || outdented !== undefined ? start + inside.slice(0, outdented).trimEnd().length : close + 3;
}

function firstDefinition(text: string, indent: number): number | undefined {
    for (const match of text.matchAll(DEFINITION_LINE)) {
        if (indentAt(match[1], 0) <= indent) {
            return match.index;
        }
    }
    return undefined;
}

function isEscaped(text: string, offset: number): boolean {
    let start = offset;
    while (codeAt(text, start - 1) === Char.Backslash) {
        start--;
    }
    return (offset - start) % 2 === 1;
}

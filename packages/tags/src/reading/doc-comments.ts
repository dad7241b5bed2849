import { CommentSyntax } from '../languages/language';
import { SourceText } from '../model/source-text';
import { Position, Tag } from '../model/tag';
import { markerOn } from './regions';

const MAX_DOC_LENGTH = 4000;
/** A comment above a definition that has more lines than this is a licence or a manual, and not its doc. */
export const MAX_DOC_LINES = 400;
/** Definitions that share a line longer than this are minified or generated, and get no doc. */
const MAX_LINE_LENGTH = 1000;

/** Gives each tag that has no doc yet the comment right above it, or else the one that ends its only line. */
export function attachDocs(tags: readonly Tag[], source: SourceText, syntax: CommentSyntax): void {
    for (const tag of tags) {
        const { start, end } = tag.range;
        if (tag.kind !== 'include' && tag.doc === undefined && start.character <= MAX_LINE_LENGTH) {
            const doc =
                cleanDoc(commentAbove(start, source, syntax).lines) ||
                (start.line === end.line && commentAfter(tag, source, syntax));
            if (doc) {
                tag.doc = doc;
            }
        }
        if (tag.children) {
            attachDocs(tag.children, source, syntax);
        }
    }
}

/** The first line of the comment above a definition, or the definition's own line if it has no comment. */
export function docCommentLine(start: Position, source: SourceText, syntax: CommentSyntax): number {
    const { lines, last } = commentAbove(start, source, syntax);
    return lines.length > 0 ? last - lines.length + 1 : start.line;
}

/** Joins the lines of a doc, without their common indentation and without rulers. */
export function cleanDoc(lines: readonly string[]): string {
    // C# wraps its docs in XML.
    const kept = lines
        .map(line => line.replace(/<\/?summary>/g, ''))
        .map(line => (/^\s*([-=*#/%;_~+]{4,}\s*)?$/.test(line) ? '' : line.trimEnd()));
    const indents = kept.slice(1).map(line => (line ? line.search(/\S/) : Infinity));
    const indent = indents.reduce((least, next) => Math.min(least, next), Infinity);
    const doc = kept
        .map((line, index) => (index === 0 ? line : line.slice(indent)))
        .join('\n')
        .trim();
    return doc.length > MAX_DOC_LENGTH ? `${doc.slice(0, MAX_DOC_LENGTH).replace(/[\ud800-\udbff]$/, '')}…` : doc;
}

function commentAbove(start: Position, source: SourceText, syntax: CommentSyntax): { lines: string[]; last: number } {
    const lineStart = source.startOfLine(start.line);
    const before = source.text.slice(lineStart, lineStart + start.character).trim();
    if (before) {
        return { lines: blockEndingIn(start.line, before, source, syntax) ?? [], last: start.line };
    }
    let line = start.line - 1;
    while (line >= 0 && syntax.between?.test(shortLine(source, line))) {
        line--;
    }
    const lines =
        line < 0 ? [] : (blockEndingIn(line, shortLine(source, line), source, syntax) ?? linesEndingIn(line, source, syntax));
    return { lines, last: line };
}

function blockEndingIn(last: number, lastText: string, source: SourceText, { block }: CommentSyntax): string[] | undefined {
    if (!block || !lastText.endsWith(block[1])) {
        return undefined;
    }
    const lines: string[] = [];
    for (let line = last; line >= 0 && lines.length < MAX_DOC_LINES; line--) {
        const text =
            line === last ? lastText.slice(0, -block[1].length).replace(/(?<![/*])\*+$|(?<!-)--$/, '') : source.line(line);
        if (text.includes(block[1])) {
            return undefined;
        }
        if (text.trimStart().startsWith(block[0])) {
            return [withoutOpener(text.trimStart(), block[0]), ...lines.reverse()];
        }
        // A comment that follows code belongs to that code. `/*` without a space before it is part of a glob.
        if (text.includes(` ${block[0]}`) || text.includes(`\t${block[0]}`)) {
            return undefined;
        }
        lines.push(text.replace(/^\s*\*+(?= |\t|$)/, ''));
    }
    return undefined;
}

function linesEndingIn(last: number, source: SourceText, syntax: CommentSyntax): string[] {
    const lines: string[] = [];
    for (let line = last; line >= 0 && lines.length < MAX_DOC_LINES; line--) {
        const text = shortLine(source, line);
        const opener = syntax.line.find(candidate => text.startsWith(candidate));
        // A shebang, Rust's doc of the enclosing module, and a mode line are about something else.
        if (!opener || /^(#!|\/\/!)|-\*-.*-\*-/.test(text) || markerOn(text, syntax)) {
            break;
        }
        lines.push(withoutOpener(text, opener));
    }
    return lines.reverse();
}

function commentAfter({ range: { end } }: Tag, source: SourceText, { line, block }: CommentSyntax): string {
    const start = source.startOfLine(end.line) + end.character;
    const rest = source.text.slice(start, Math.min(source.endOfLine(end.line), start + MAX_LINE_LENGTH)).replace(/^[\s,;]+/, '');
    if (block && rest.startsWith(block[0])) {
        const close = rest.indexOf(block[1], block[0].length);
        return close < 0 ? '' : cleanDoc([withoutOpener(rest.slice(0, close), block[0])]);
    }
    const opener = line.find(candidate => rest.startsWith(candidate));
    return opener ? cleanDoc([withoutOpener(rest, opener)]) : '';
}

/** Removes a comment's opener, together with what makes it a doc comment: the rest of `///`, `/**`, `;;;`, `/*!` and `//<`. */
function withoutOpener(text: string, opener: string): string {
    let start = opener.length;
    while (text[start] === opener.at(-1)) {
        start++;
    }
    return text.slice(start).replace(/^!?(<(?=\s))?/, '');
}

function shortLine(source: SourceText, line: number): string {
    return source.endOfLine(line) - source.startOfLine(line) > MAX_LINE_LENGTH ? '' : source.line(line).trim();
}

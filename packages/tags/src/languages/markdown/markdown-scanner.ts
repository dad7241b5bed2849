import { SourceText, Span } from '../../model/source-text';
import { Tag } from '../../model/tag';
import { ForwardSearch, trimmed } from '../../scanning/matching';
import { Sections } from '../../scanning/sections';
import { Fences } from './fences';

const ATX_HEADING = /^ {0,3}(#{1,6})(?=[ \t]|$)/;
const UNDERLINE = /^ {0,3}(?:(=+)|-+)[ \t]*$/;
const THEMATIC_BREAK = /^ {0,3}(?:\* *\* *\*[* ]*|_ *_ *_[_ ]*|- *- *-[- ]*)$/;
/** Matches a list item or a quote. A paragraph in one cannot be made a heading by an underline outside it. */
const CONTAINER = /^ {0,3}(?:>|(?:[-+*]|1[.)])[ \t])/;
/** Matches further blocks that an underline does not make a heading. Unlike containers, they cannot interrupt a paragraph. */
const OTHER_BLOCK = /^ {0,3}(?:\||\d{1,9}[.)][ \t]|<\/?[a-z][a-z\d]*(?:\s[^<>]*)?>\s*$|<\/?(?:div|p|table|details|h\d)\b)/i;
const LINK_DEFINITION = /^ {0,3}\[[^\]]+\]:/;
const INDENTED_CODE = /^(?: {4}| {0,3}\t)/;
const RAW_HTML = /^ {0,3}<(?:!--|(pre|script|style|textarea)(?=[\s>]|$))/i;
const LATE_COMMENT = /(?:^|\s)<!--/;

export function scanMarkdown(source: SourceText): Tag[] {
    const fences = new Fences(source, false);
    const tags = readSections(source, fences);
    return fences.hasUnclosed ? readSections(source, new Fences(source, true)) : tags;
}

function readSections(source: SourceText, fences: Fences): Tag[] {
    const sections = new Sections(source);
    const comments = new ForwardSearch(source.text, /-->/g);
    const elements = new ForwardSearch(source.text, /<\/(?:pre|script|style|textarea)>/gi);
    const htmlEnd = (line: number, text: string): number | undefined => {
        const opener = RAW_HTML.exec(text);
        if (!opener) {
            return undefined;
        }
        const end = (opener[1] ? elements : comments).from(source.startOfLine(line));
        return end < source.text.length ? source.lineAt(end) : line;
    };
    /** The offset of the open paragraph. */
    let paragraph: number | 'other' | undefined;
    for (let line = firstLineOfBody(source); line < source.lineCount; line++) {
        const text = source.line(line);
        const start = source.startOfLine(line);
        const blockEnd = fences.blockEnd(line, text) ?? htmlEnd(line, text);
        const hashes = ATX_HEADING.exec(text);
        const underline = UNDERLINE.exec(text);
        if (blockEnd !== undefined) {
            line = blockEnd;
        } else if (hashes) {
            sections.addHeading(hashes[1].length, start, atxTitle(source.text, start + hashes[0].length, start + text.length));
        } else if (underline && typeof paragraph === 'number') {
            sections.addHeading(underline[1] ? 1 : 2, paragraph, trimmed(source.text, { start: paragraph, end: start }));
        } else if (text.trim() && !THEMATIC_BREAK.test(text)) {
            if (CONTAINER.test(text) || (paragraph === undefined && OTHER_BLOCK.test(text))) {
                paragraph = 'other';
            } else if (!INDENTED_CODE.test(text) && !LINK_DEFINITION.test(text)) {
                paragraph ??= start;
            }
            continue;
        }
        paragraph = undefined;
    }
    return sections.finish();
}

/** The title of a `#` heading, without the hashes that may close it and without a comment. */
function atxTitle(text: string, start: number, lineEnd: number): Span {
    const rest = text.slice(start, lineEnd).trimEnd();
    const comment = rest.endsWith('-->') && !rest.includes('`') ? rest.search(LATE_COMMENT) : -1;
    const end = comment > 1 ? comment : rest.search(/[ \t]#+$|$/);
    return trimmed(text, { start, end: start + end });
}

/** The first line after any front matter. A horizontal rule on the first line differs from front matter by the blank line below it. */
function firstLineOfBody(source: SourceText): number {
    const opener = source.line(0).trimEnd();
    if ((opener === '---' && source.line(1).trim()) || opener === '+++') {
        for (let line = 1; line < source.lineCount; line++) {
            if ([opener, '...'].includes(source.line(line).trimEnd())) {
                return line + 1;
            }
        }
    }
    return 0;
}

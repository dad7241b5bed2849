import { HtmlBytes } from '../html-bytes';

/** A link within one line of code. */
export interface CodeLink {
    start: number;
    end: number;
    /** The link's `href`, and perhaps its `title`. They are kept as HTML in UTF-8, since many links share them. */
    attributes: Uint8Array;
    /** Whether the name may also mean something else than what the link leads to. */
    isPossible?: boolean;
}

export interface StyledCode {
    /** The code, with LF line ends. */
    text: string;
    /** The style of each character, where 0 is plain text. */
    styles: Uint32Array;
    /** The links are in the order of the text, and do not overlap. */
    links?: readonly CodeLink[];
}

export interface CodeFormat {
    /** The `class` or `style` attribute for a style, with a space before it. It is empty for plain text. */
    attributeOf(style: number, link?: CodeLink): string;
    /** Whether a style shows on white space, as a background does. */
    showsOnSpace?(style: number): boolean;
    hasLineNumbers?: boolean;
}

/**
 * The code is cut into blocks of this many lines, so that a browser lays out only those in view. The style sheet knows their
 * height.
 */
const LINES_PER_BLOCK = 100;
const MIN_SIZE_FOR_BLOCKS = 40_000;

const LINE_FEED = 10;
const SPACE = 32;
const TAB = 9;

/**
 * Writes the content of a `pre`, whose text is exactly the code. Neighbouring tokens of one style share a span, also across white
 * space. A line's number is an empty link that the style sheet fills, so it is never copied.
 */
export function writeCode(out: HtmlBytes, { text, styles, links = [] }: StyledCode, format: CodeFormat): HtmlBytes {
    const hasBlocks = format.hasLineNumbers && text.length > MIN_SIZE_FOR_BLOCKS;
    let nextLink = 0;
    for (let start = 0, line = 1; start < text.length || line === 1; line++) {
        const lineFeed = text.indexOf('\n', start);
        const end = lineFeed < 0 ? text.length : lineFeed + 1;
        if (hasBlocks && line % LINES_PER_BLOCK === 1) {
            out.html(line === 1 ? '<ecb-lines>' : '</ecb-lines><ecb-lines>');
        }
        if (format.hasLineNumbers) {
            out.html('<a id="L').number(line).html('" href="#L').number(line).html('" aria-label="').number(line).html('"></a>');
        }
        for (; nextLink < links.length && links[nextLink].start < end; nextLink++) {
            const link = links[nextLink];
            writeSpans(out, text, styles, start, link.start, format);
            out.html('<a ').bytes(link.attributes).html(format.attributeOf(styles[link.start], link)).html('>');
            out.text(text, link.start, link.end).html('</a>');
            start = link.end;
        }
        writeSpans(out, text, styles, start, end, format);
        start = end;
    }
    return out.html(hasBlocks ? '</ecb-lines>' : '');
}

function writeSpans(out: HtmlBytes, text: string, styles: Uint32Array, start: number, end: number, format: CodeFormat): void {
    let style = 0;
    let attribute = '';
    /** These are the offset up to which the line is written, and the end of its last visible character. */
    let done = start;
    let visibleEnd = start;
    for (let at = start; at < end; at++) {
        const code = text.charCodeAt(at);
        const isBlank = code === SPACE || code === TAB;
        if (code === LINE_FEED || (isBlank && !format.showsOnSpace?.(styles[at]) && !format.showsOnSpace?.(style))) {
            continue;
        }
        const next = styles[at] === style ? attribute : format.attributeOf(styles[at]);
        if (next !== attribute) {
            out.text(text, done, visibleEnd)
                .html(attribute && '</span>')
                .text(text, visibleEnd, at);
            if (next) {
                out.html('<span').html(next).html('>');
            }
            done = at;
        }
        style = styles[at];
        attribute = next;
        visibleEnd = at + 1;
    }
    out.text(text, done, visibleEnd)
        .html(attribute && '</span>')
        .text(text, visibleEnd, end);
}

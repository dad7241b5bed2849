import { escapeText } from '../markup';

/** It lies within one line. */
export interface CodeLink {
    start: number;
    end: number;
    /** As HTML: `href`, and perhaps `title`. */
    attributes: string;
}

export interface StyledCode {
    /** Its line ends are LF. */
    text: string;
    /** Of each character. */
    styles: ArrayLike<number>;
    /** In order, and apart from each other. */
    links?: readonly CodeLink[];
}

export interface CodeFormat {
    /** A `class` or `style` attribute after a space. It is empty for plain text. */
    attributeOf(style: number, isLink: boolean): string;
    /** Whether a style shows on white space, as a background does. */
    showsOnSpace?(style: number): boolean;
    hasLineNumbers?: boolean;
}

const LINE_FEED = 10;
const SPACE = 32;
const TAB = 9;

/**
 * The content of a `pre`, whose text is exactly the code. Neighbours of one style share a span, also across white space.
 * A line's number is an empty link that the style sheet fills, so it is never copied.
 */
export function codeHtml({ text, styles, links = [] }: StyledCode, format: CodeFormat): string {
    const lines: string[] = [];
    let nextLink = 0;
    for (let start = 0; start < text.length || lines.length === 0;) {
        const lineFeed = text.indexOf('\n', start);
        const end = lineFeed < 0 ? text.length : lineFeed + 1;
        const number = lines.length + 1;
        let html = format.hasLineNumbers ? `<a id="L${number}" href="#L${number}" aria-label="${number}"></a>` : '';
        for (let link = links[nextLink]; link && link.start < end; link = links[++nextLink]) {
            html += spans(text, styles, start, link.start, format);
            html += `<a ${link.attributes}${format.attributeOf(styles[link.start], true)}>${escapeText(text.slice(link.start, link.end))}</a>`;
            start = link.end;
        }
        lines.push(html + spans(text, styles, start, end, format));
        start = end;
    }
    return lines.join('');
}

function spans(text: string, styles: ArrayLike<number>, start: number, end: number, format: CodeFormat): string {
    let html = '';
    let style = -1;
    let attribute = '';
    /** Where the open run starts, and where its last visible character ends. */
    let [from, to] = [start, start];
    const close = (next: number): void => {
        html += attribute
            ? `<span${attribute}>${escapeText(text.slice(from, to))}</span>${text.slice(to, next)}`
            : escapeText(text.slice(from, next));
        from = next;
    };
    for (let at = start; at < end; at++) {
        const code = text.charCodeAt(at);
        const isBlank = code === SPACE || code === TAB;
        if (code === LINE_FEED || (isBlank && !format.showsOnSpace?.(styles[at]) && !format.showsOnSpace?.(style))) {
            continue;
        }
        const next = styles[at] === style ? attribute : format.attributeOf(styles[at], false);
        if (next !== attribute) {
            close(at);
        }
        style = styles[at];
        attribute = next;
        to = at + 1;
    }
    close(end);
    return html;
}

import { Char, indentAt, skipBlanks, skipComment } from '../reading/characters';
import { matchesAt } from '../scanning/matching';
import { ThinnedText } from './thinned-text';

/** What `dropBodies` must know about a language with C's braces and comments. */
export interface BraceSyntax {
    /** Takes the offset of a quote of any kind, and gives the offset after its literal. */
    skipLiteral(text: string, start: number): number;
    /**
     * Whether a pair of braces holds definitions. `head` is the code since the last brace or semicolon, and `outerHead` is the
     * head of the braces around them.
     */
    holdsDefinitions(head: string, outerHead: string | undefined): boolean;
}

/** Only the end of a longer head is looked at. */
const MAX_HEAD_LENGTH = 2000;
const LABEL = /\w+:[ \t]*(?:\n|\/)/y;

/**
 * Leaves out comments, and the inside of braces that hold no definitions. These are most of a text, and most of the grammar's
 * work. If the braces do not pair up, a body that lacks its closing brace gets one where its indentation ends.
 */
export function dropBodies(text: string, syntax: BraceSyntax): string {
    return thin(text, syntax, Guide.Braces) ?? (thin(text, syntax, Guide.Both) as string);
}

/** What decides where a body ends. */
const enum Guide {
    Braces,
    Both,
    /**
     * Indentation alone is used once the search for one body's closing brace has reached the end of the text, since the next
     * search would fail too.
     */
    Indentation
}

/** The result is undefined if braces are the only guide and do not pair up. */
function thin(text: string, syntax: BraceSyntax, firstGuide: Guide): string | undefined {
    const thinned = new ThinnedText(text);
    /** The head of each open pair of braces. It is forgotten at the first semicolon inside them. */
    const outerHeads: (string | undefined)[] = [];
    let head = '';
    let codeStart = 0;
    let lineStart = 0;
    let parens = 0;
    let guide = firstGuide;
    for (let offset = 0; offset < text.length;) {
        const code: Char = text.charCodeAt(offset);
        let next = offset + 1;
        switch (code) {
            case Char.LineFeed:
                lineStart = next;
                break;
            case Char.Slash:
                next = Math.max(next, skipComment(text, offset));
                if (next > offset + 1) {
                    thinned.leaveOut(offset, next);
                    head = `${head.slice(-MAX_HEAD_LENGTH)}${text.slice(codeStart, offset)} `;
                    codeStart = next;
                }
                break;
            case Char.Quote:
            case Char.Apostrophe:
            case Char.Backtick:
                next = syntax.skipLiteral(text, offset);
                head = head.slice(-MAX_HEAD_LENGTH) + text.slice(codeStart, offset);
                codeStart = next;
                break;
            case Char.OpenParen:
                parens++;
                break;
            case Char.CloseParen:
                parens--;
                break;
            case Char.OpenBrace:
                head += text.slice(codeStart, offset);
                if (syntax.holdsDefinitions(head, parens > 0 ? undefined : outerHeads.at(-1))) {
                    outerHeads.push(head);
                    parens = 0;
                } else {
                    const body = findBody(
                        text,
                        next,
                        guide === Guide.Braces ? -1 : leastIndent(text, lineStart, head),
                        syntax,
                        guide
                    );
                    if (body.ranOut && guide === Guide.Braces) {
                        return undefined;
                    }
                    guide = body.ranOut ? Guide.Indentation : guide;
                    thinned.leaveOut(next, body.end, '', body.isClosed ? '' : '}');
                    next = body.isClosed ? body.end + 1 : body.end;
                }
                [head, codeStart] = ['', next];
                break;
            case Char.CloseBrace:
            case Char.Semicolon:
                if (code === Char.CloseBrace) {
                    outerHeads.pop();
                } else if (outerHeads.length > 0) {
                    outerHeads[outerHeads.length - 1] = undefined;
                }
                [head, codeStart, parens] = ['', next, 0];
        }
        offset = next;
    }
    return guide === Guide.Braces && outerHeads.length > 0 ? undefined : thinned.toString();
}

/** The least indentation among the lines of a head that may be wrapped, going back to the last blank line. */
function leastIndent(text: string, lineStart: number, head: string): number {
    let indent = indentAt(text, lineStart);
    for (let end = head.lastIndexOf('\n'); end > 0 && indent > 0;) {
        const start = head.lastIndexOf('\n', end - 1);
        if (start < 0 || skipBlanks(head, start + 1) === end) {
            break;
        }
        indent = Math.min(indent, indentAt(head, start + 1));
        end = start;
    }
    return indent;
}

interface Body {
    /** The offset of the body's closing brace, or the end of its last line. */
    end: number;
    isClosed: boolean;
    /** Whether the search for the closing brace reached the end of the text. */
    ranOut?: boolean;
}

function findBody(text: string, start: number, indent: number, syntax: BraceSyntax, guide: Guide): Body {
    let depth = 1;
    let codeEnd = start;
    let outdent: Body | undefined;
    for (let offset = start; offset < text.length;) {
        const code: Char = text.charCodeAt(offset);
        if (code === Char.LineFeed) {
            const first = skipBlanks(text, offset + 1);
            const firstCode: Char = text.charCodeAt(first);
            if (first - offset <= indent + 1 && firstCode !== Char.LineFeed && firstCode !== Char.Slash) {
                const width = indentAt(text, offset + 1);
                const closes = firstCode === Char.CloseBrace;
                if (width <= indent && !matchesAt(LABEL, text, first)) {
                    outdent ??= closes && width === indent ? { end: first, isClosed: true } : { end: codeEnd, isClosed: false };
                }
                // A brace that is further left than the head belongs to what is around the body.
                if (
                    outdent &&
                    (guide === Guide.Indentation || (closes && width < indent && depth === 1 && outdent.end < codeEnd))
                ) {
                    return outdent;
                }
            }
            offset = first;
            continue;
        }
        if (code === Char.Slash && skipComment(text, offset) > offset) {
            offset = skipComment(text, offset);
            continue;
        }
        if (code === Char.OpenBrace) {
            depth++;
        } else if (code === Char.CloseBrace && --depth === 0) {
            return { end: offset, isClosed: true };
        }
        const isQuote = code === Char.Quote || code === Char.Apostrophe || code === Char.Backtick;
        offset = isQuote ? syntax.skipLiteral(text, offset) : offset + 1;
        codeEnd = code > Char.Space ? offset : codeEnd;
    }
    return { ...(outdent ?? { end: codeEnd, isClosed: false }), ranOut: true };
}

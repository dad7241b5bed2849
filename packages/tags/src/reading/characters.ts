// These functions serve the languages with C's comments and literals. Each skip function takes the offset where a thing starts,
// and gives the offset after it.

export const enum Char {
    Tab = 9,
    LineFeed = 10,
    Space = 32,
    Quote = 34,
    Hash = 35,
    Apostrophe = 39,
    OpenParen = 40,
    CloseParen = 41,
    Star = 42,
    Slash = 47,
    Colon = 58,
    Semicolon = 59,
    Less = 60,
    Equals = 61,
    Greater = 62,
    At = 64,
    UpperR = 82,
    OpenBracket = 91,
    Backslash = 92,
    Caret = 94,
    Underscore = 95,
    Backtick = 96,
    LowerT = 116,
    OpenBrace = 123,
    CloseBrace = 125,
    LastAscii = 127
}

/** The kinds of characters. They are flags, so that those of a word's characters can be combined. */
export const enum Letter {
    None = 0,
    Lower = 1,
    Upper = 2,
    Digit = 4,
    Other = 8
}

const ASCII_LETTERS = Uint8Array.from({ length: 128 }, (_, code) =>
    [/[a-z]/, /[A-Z]/, /\d/, /[_$]/].reduce((flags, pattern, bit) => flags | (+pattern.test(String.fromCharCode(code)) << bit), 0)
);

export function codeAt(text: string, offset: number): Char {
    return text.charCodeAt(offset);
}

export function letterOf(code: number): Letter {
    // Past the end of a text the code is NaN, which is no letter.
    return code < 128 ? ASCII_LETTERS[code] : code >= 128 && !/\s/.test(String.fromCharCode(code)) ? Letter.Lower : Letter.None;
}

export function skipWord(text: string, start: number): number {
    let offset = start;
    while (letterOf(text.charCodeAt(offset))) {
        offset++;
    }
    return offset;
}

export function skipBlanks(text: string, start: number): number {
    let offset = start;
    while (codeAt(text, offset) === Char.Space || codeAt(text, offset) === Char.Tab) {
        offset++;
    }
    return offset;
}

export function endOfLine(text: string, start: number): number {
    const end = text.indexOf('\n', start);
    return end < 0 ? text.length : end;
}

/** Skips the comment that starts with the slash at an offset. It gives the same offset back if no comment starts there. */
export function skipComment(text: string, start: number): number {
    const second: Char = text.charCodeAt(start + 1);
    if (second === Char.Star) {
        const end = text.indexOf('*/', start + 2);
        return end < 0 ? text.length : end + 2;
    }
    return second === Char.Slash ? endOfLine(text, start) : start;
}

/** A literal that is not closed ends with its line. */
export function skipQuoted(text: string, start: number): number {
    const quote: Char = text.charCodeAt(start);
    for (let offset = start + 1; offset < text.length; offset++) {
        const code: Char = text.charCodeAt(offset);
        if (code === quote || code === Char.LineFeed) {
            return code === quote ? offset + 1 : offset;
        }
        if (code === Char.Backslash) {
            offset++;
        }
    }
    return text.length;
}

const RAW_STRING_START = /(?<=\b(?:u8|[uUL])?R)"([^\s()\\"]{0,16})\(/y;
const DIGIT_SEPARATOR = /(?<=\b\d[\da-fA-FxX]{0,32})'(?=[\da-fA-F])/y;

/** Skips a literal of C. It also knows C++'s raw strings, and the apostrophe in `1'000`. */
export function skipCLiteral(text: string, start: number): number {
    const before: Char = text.charCodeAt(start - 1);
    if (letterOf(before)) {
        RAW_STRING_START.lastIndex = DIGIT_SEPARATOR.lastIndex = start;
        if (DIGIT_SEPARATOR.test(text)) {
            return start + 1;
        }
        const delimiter = before === Char.UpperR ? RAW_STRING_START.exec(text)?.[1] : undefined;
        if (delimiter !== undefined) {
            const end = text.indexOf(`)${delimiter}"`, start);
            return end < 0 ? endOfLine(text, start) : end + delimiter.length + 2;
        }
    }
    return skipQuoted(text, start);
}

const TAB_WIDTH = 8;

export function columnAfter(column: number, code: Char): number {
    return code === Char.Tab ? column + TAB_WIDTH - (column % TAB_WIDTH) : column + 1;
}

/** The width of the blanks at an offset. */
export function indentAt(text: string, lineStart: number): number {
    let column = 0;
    for (let offset = lineStart, end = skipBlanks(text, lineStart); offset < end; offset++) {
        column = columnAfter(column, text.charCodeAt(offset));
    }
    return column;
}

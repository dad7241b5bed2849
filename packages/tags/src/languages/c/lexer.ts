import { Char, codeAt, columnAfter, Letter, letterOf, skipCLiteral, skipComment, skipWord } from '../../reading/characters';
import { Conditional, Preprocessor } from './preprocessor';
import { Keywords, nextHash, Token } from './tokens';

// prettier-ignore
const PUNCTUATION_BY_TEXT: Record<string, Token> = {
    '(': Token.OpenParen, ')': Token.CloseParen, '[': Token.OpenBracket, ']': Token.CloseBracket,
    '{': Token.OpenBrace, '}': Token.CloseBrace, '<': Token.Less, '>': Token.Greater, ';': Token.Semicolon, ',': Token.Comma,
    ':': Token.Colon, '=': Token.Assign, '*': Token.Star, '&': Token.Ampersand, '^': Token.Caret, '~': Token.Tilde,
    '.': Token.Dot, '+': Token.Sign, '-': Token.Sign,
    '::': Token.Scope, '->': Token.Arrow, '&&': Token.Ampersand, '...': Token.Ellipsis,
    '==': Token.Other, '!=': Token.Other, '<=': Token.Other, '>=': Token.Other, '<<': Token.Other, '||': Token.Other
};
const PUNCTUATION = Uint8Array.from({ length: 128 }, (_, code) => PUNCTUATION_BY_TEXT[String.fromCharCode(code)] ?? Token.Other);
const LONG_PUNCTUATION = Array.from({ length: 128 }, (_, code) =>
    Object.keys(PUNCTUATION_BY_TEXT).filter(text => text.length > 1 && text.charCodeAt(0) === code)
);

/** A saved state of the lexer, to which `reset` returns. */
export type Mark = Pick<
    Lexer,
    'token' | 'start' | 'end' | 'previous' | 'previousEnd' | 'lineBreaks' | 'indent' | 'depth' | 'enclosure' | 'conditional'
>;

/** Steps through the tokens of a part of a text. It hands directives to the preprocessor, which may skip a branch. */
export class Lexer {
    token = Token.Semicolon;
    start = 0;
    end = 0;
    previous = Token.Semicolon;
    previousEnd = 0;
    /** The number of line breaks between the previous token and this one. */
    lineBreaks = 0;
    /** The indentation of the line that this token is on. */
    indent = 0;

    /** How many types and namespaces are open. */
    depth = 0;
    /** Inside a body or parentheses, the offset after their opener, and otherwise 0. */
    enclosure = 0;
    /** The innermost open `#if`. */
    conditional: Conditional | undefined = undefined;
    /** The offset at which the part of the text ends. */
    limit = 0;

    /** Whether some bracket has no partner. */
    unbalanced = false;
    /** Whether a brace is among the brackets that have no partner. */
    hasLoneBrace = false;

    constructor(
        readonly text: string,
        private readonly keywords: Keywords,
        readonly preprocessor: Preprocessor,
        /** Whether the brackets are known not to pair up, so that indentation helps to decide where a declaration ends. */
        readonly lenient: boolean,
        /** Whether the braces are known not to pair up, so that indentation also decides where a type ends. */
        readonly doubtsBraces: boolean = false
    ) {}

    /** Advances to the first token at or after an offset. */
    skipTo(offset: number): void {
        while (this.start < offset && !this.at(Token.End)) {
            this.next();
        }
    }

    noteLoneBrace(): void {
        this.unbalanced = this.hasLoneBrace = true;
    }

    begin(start: number, limit: number, enclosure = 0): void {
        this.token = Token.Semicolon;
        this.end = start;
        this.limit = limit;
        this.enclosure = enclosure;
        this.conditional = undefined;
        this.next();
    }

    /** Use this instead of comparing `token`: after a comparison, TypeScript narrows the field's type as if `next` could not change it. */
    at(token: Token): boolean {
        return this.token === token;
    }

    atText(text: string): boolean {
        return this.end - this.start === text.length && this.text.startsWith(text, this.start);
    }

    accept(token: Token): boolean {
        const found = this.token === token;
        if (found) {
            this.next();
        }
        return found;
    }

    /** Whether the token starts a line that is indented no more than the given width. */
    isOutdented(indent: number): boolean {
        return this.lineBreaks > 0 && this.indent <= indent;
    }

    mark(): Mark {
        const { token, start, end, previous, previousEnd, lineBreaks, indent, depth, enclosure, conditional } = this;
        return { token, start, end, previous, previousEnd, lineBreaks, indent, depth, enclosure, conditional };
    }

    reset(mark: Mark): void {
        Object.assign(this, mark);
    }

    next(): void {
        this.previous = this.token;
        this.previousEnd = this.end;
        const start = (this.start = this.skipSpace());
        if (start >= this.limit) {
            this.start = this.end = this.limit;
            this.token = Token.End;
            return;
        }
        const code: Char = this.text.charCodeAt(start);
        const letter = letterOf(code);
        if (letter === Letter.Digit) {
            this.setToken(Token.Literal, skipWord(this.text, start));
        } else if (letter) {
            this.readWord(start, letter);
        } else if (code === Char.Quote || code === Char.Apostrophe) {
            this.setToken(Token.Literal, skipCLiteral(this.text, start));
        } else if (code === Char.At) {
            const end = skipWord(this.text, start + 1);
            this.setToken(end > start + 1 ? Token.AtWord : Token.Other, end);
        } else {
            this.readPunctuation(start, code);
        }
    }

    private setToken(token: Token, end: number): void {
        this.token = token;
        this.end = Math.min(end, this.limit);
    }

    private skipSpace(): number {
        const { text, limit } = this;
        let offset = this.end;
        let lineBreaks = offset === 0 ? 1 : 0;
        let column = 0;
        while (offset < limit) {
            const code: Char = text.charCodeAt(offset);
            if (code === Char.LineFeed) {
                lineBreaks++;
                column = 0;
                offset++;
            } else if (code <= Char.Space || code === Char.Backslash || (code > Char.LastAscii && !letterOf(code))) {
                column = columnAfter(column, code);
                offset++;
            } else if (code === Char.Hash && lineBreaks > 0) {
                offset = this.preprocessor.read(offset, this);
            } else {
                const end = code === Char.Slash ? skipComment(text, offset) : offset;
                if (end === offset) {
                    break;
                }
                offset = end;
            }
        }
        this.lineBreaks = lineBreaks;
        if (lineBreaks > 0) {
            this.indent = column;
        }
        return offset;
    }

    private readWord(start: number, first: Letter): void {
        const { text } = this;
        let end = start;
        let hash = 0;
        let letters = 0;
        for (let code = text.charCodeAt(end), letter = first; letter; letter = letterOf((code = text.charCodeAt(++end)))) {
            hash = nextHash(hash, code);
            letters |= letter;
        }
        this.end = end;
        this.token = this.keywords.find(text, start, end, hash) ?? wordToken(text, start, end, first, letters);
    }

    private readPunctuation(start: number, code: number): void {
        for (const text of LONG_PUNCTUATION[code]) {
            // In `Pair<int>= `, the bracket closes a template.
            if (this.text.startsWith(text, start) && (text !== '>=' || start > this.previousEnd)) {
                return this.setToken(PUNCTUATION_BY_TEXT[text], start + text.length);
            }
        }
        this.setToken(PUNCTUATION[code], start + 1);
    }
}

function wordToken(text: string, start: number, end: number, first: Letter, letters: number): Token {
    if (codeAt(text, end - 1) === Char.LowerT && codeAt(text, end - 2) === Char.Underscore) {
        return Token.TypeWord;
    }
    if (first === Letter.Other && codeAt(text, start + 1) === Char.Underscore) {
        return Token.Reserved;
    }
    if (!(letters & Letter.Lower) && end - start > 1) {
        return Token.Capitals;
    }
    return first === Letter.Upper ? Token.TypeWord : Token.Word;
}

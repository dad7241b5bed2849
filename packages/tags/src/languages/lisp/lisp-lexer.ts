import { Literal } from '../../literals/literal';
import { lexedLiterals } from '../../literals/scanned-literals';
import { SourceText } from '../../model/source-text';
import { endOfLine } from '../../reading/characters';
import { ForwardSearch, matchAt, skip } from '../../scanning/matching';
import { lexTolerantly, Token, TokenKind, TokenTree } from '../../scanning/token-tree';

export type Dialect = 'elisp' | 'commonlisp' | 'scheme';

const SPACE = /\s+/y;
const SYMBOL_PARTS: Record<Dialect, RegExp> = {
    elisp: /[^\s()[\]";'`,\\]+|\\[^]/y,
    commonlisp: /[^\s()";'`,\\|]+|\\[^]|\|[^|\n]*\||\|/y,
    scheme: /[^\s()[\]";`,|]+|\|[^|\n]*\||\|/y
};
const PREFIX = /['`]|,@?|#['`,;.+-]|#\w{0,8}(?=\()/y;
const ELISP_CHARACTER = /\?(?:\\[ACHMSs]-|\\\^){0,6}\\?[^]/y;
const CHARACTER = /#\\[^]/y;
const GUILE_SYMBOL = /#\{[^\n]{0,200}?\}#/y;
const STRING_STOP = /\\[^]|"/g;
const COMMENT_BRACKET = /#\||\|#/g;
const DEFINITION_LINE = /\n(?:\(|[ \t]+\((?:cl-)?def)/gi;
const GUILE_COMMENT = /#![\s/]/y;

export function lexLisp(source: SourceText, dialect: Dialect): Token {
    return lexTolerantly(trustsLayout => new LispLexer(source, dialect, trustsLayout).lex());
}

export function lispLiterals(source: SourceText, dialect: Dialect): Literal[] {
    // Numbers are words, so only characters are tokens of the kind `Literal`.
    return lexedLiterals(lexLisp(source, dialect), ({ kind }) => kind === TokenKind.String || kind === TokenKind.Literal);
}

class LispLexer {
    private readonly text: string;
    private readonly tree: TokenTree;
    private readonly definitionLines: ForwardSearch;
    private readonly guileCommentEnds: ForwardSearch;
    private lastClosingQuote = -1;
    private hasUnclosedComment = false;

    constructor(
        source: SourceText,
        private readonly dialect: Dialect,
        private readonly trustsLayout: boolean
    ) {
        this.text = source.text;
        this.tree = new TokenTree(source);
        this.definitionLines = new ForwardSearch(this.text, DEFINITION_LINE);
        this.guileCommentEnds = new ForwardSearch(this.text, /!#/g);
    }

    lex(): TokenTree {
        const { text, tree } = this;
        let end = 0;
        for (let start = skip(SPACE, text, 0); start < text.length; start = skip(SPACE, text, end)) {
            if (this.trustsLayout && this.definitionLines.from(end) < start) {
                tree.abandonByIndentation(start);
            }
            end = this.read(start);
        }
        tree.abandonAll();
        return tree;
    }

    private read(start: number): number {
        const { text, tree, dialect } = this;
        const character = text[start];
        if (character === '(' || (character === '[' && dialect !== 'commonlisp')) {
            tree.open(start);
            return start + 1;
        }
        if (character === ')' || (character === ']' && dialect !== 'commonlisp')) {
            tree.close(start);
            return start + 1;
        }
        if (character === ';') {
            return tree.skip('comment', start, endOfLine(text, start));
        }
        if (character === '"') {
            return tree.add(TokenKind.String, start, this.stringEnd(start));
        }
        const commentEnd = character === '#' && dialect !== 'elisp' ? this.blockCommentEnd(start) : start;
        if (commentEnd > start) {
            return tree.skip('comment', start, commentEnd);
        }
        const prefixEnd = skip(PREFIX, text, start);
        if (prefixEnd > start) {
            return tree.add(TokenKind.Operator, start, prefixEnd);
        }
        const characterEnd = skip(dialect === 'elisp' ? ELISP_CHARACTER : CHARACTER, text, start);
        if (characterEnd > start) {
            return tree.add(TokenKind.Literal, start, this.symbolEnd(characterEnd));
        }
        const end = this.symbolEnd(dialect === 'scheme' ? skip(GUILE_SYMBOL, text, start) : start);
        return tree.add(TokenKind.Word, start, Math.max(end, start + 1));
    }

    private symbolEnd(start: number): number {
        for (let end = start; ;) {
            const next = skip(SYMBOL_PARTS[this.dialect], this.text, end);
            if (next === end) {
                return end;
            }
            end = next;
        }
    }

    /**
     * The end of a string. One that lacks its closing quote would end at the quote that opens the next string, so it is cut at
     * the next definition.
     */
    private stringEnd(start: number): number {
        const { text } = this;
        const quote = this.closingQuote(start);
        const definition = this.definitionLines.from(start);
        if (quote === text.length || (definition < quote && /[\w~%]/.test(text[quote + 1] ?? ''))) {
            this.tree.isSound = false;
        }
        const looksClosed = quote < text.length && /^(?:[^ (]"\s?$|."[)\n])/s.test(text.slice(quote - 1, quote + 2));
        return this.trustsLayout && definition < quote && !looksClosed ? definition : Math.min(quote + 1, text.length);
    }

    private closingQuote(start: number): number {
        if (this.lastClosingQuote <= start) {
            let stop = matchAt(STRING_STOP, this.text, start + 1);
            while (stop && stop[0] !== '"') {
                stop = matchAt(STRING_STOP, this.text, stop.index + 2);
            }
            this.lastClosingQuote = stop?.index ?? this.text.length;
        }
        return this.lastClosingQuote;
    }

    private blockCommentEnd(start: number): number {
        const { text } = this;
        if (skip(GUILE_COMMENT, text, start) > start) {
            const end = this.dialect === 'scheme' ? this.guileCommentEnds.from(start) : text.length;
            return end < text.length ? end + 2 : endOfLine(text, start);
        }
        if (text[start + 1] !== '|') {
            return start;
        }
        // Once a search for a comment's end has reached the end of the text, later ones stop at the next definition.
        const limit = this.hasUnclosedComment ? this.definitionLines.from(start) : text.length;
        let depth = 0;
        let bracket = matchAt(COMMENT_BRACKET, text, start);
        for (; bracket && bracket.index < limit; bracket = matchAt(COMMENT_BRACKET, text, bracket.index + 2)) {
            depth += bracket[0] === '#|' ? 1 : -1;
            if (depth === 0) {
                return bracket.index + 2;
            }
        }
        this.hasUnclosedComment = true;
        return this.definitionLines.from(start);
    }
}

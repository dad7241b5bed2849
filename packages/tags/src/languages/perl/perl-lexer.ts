import { SourceText, Span } from '../../model/source-text';
import { endOfLine } from '../../reading/characters';
import { ForwardSearch, matchAt, skip } from '../../scanning/matching';
import { lexTolerantly, Token, TokenKind, TokenTree } from '../../scanning/token-tree';
import { DEFINITION_LINE, Heredoc, PerlQuotes } from './perl-quotes';

const BLANKS = /[^\S\n]+/y;
const WORD = /(?:::)?[A-Za-z_\u00c0-\uffff][\w\u00c0-\uffff]*(?:::[\w\u00c0-\uffff]*){0,50}/y;
/** `'` is the old way to write `::`. */
const OLD_QUALIFIED = /(?:'[A-Za-z_]\w*){1,9}/y;
const NUMBER = /\d\w*(?:\.(?!\.)\w*)?/y;
const SIGILS = /\$#(?=[\w${:])\${0,9}|[$@%&*]\${0,9}(?=[\w{:\u00c0-\uffff])/y;
const PUNCTUATION_VARIABLE = /\$\^[A-Z]|\$[^\s\w}]|@[-+]/y;
const PUNCTUATION_GLOB = /\*[^\s\w{$*](?=\s*[;=,}])/y;
const OPERATOR = /->(?:[$@%&*]|\$#)\*|=>|->|[=!]~|==|&&|\|\||\/\/|\+\+|--|<<|[^]/y;
const HEREDOC = /<<(~?)(?:\\?([A-Za-z_]\w*)|[ \t]*(["'`])(.{0,200}?)\3)/y;
const FILE_GLOB = /<[^\s<>=][^\n<>]{0,200}>/y;
const FILE_TEST = /-[a-zA-Z](?![\w(]|\s*=>)/y;
const PROTOTYPE = /\([\s$@%&*;\\[\]+_]*\)/y;
const FORMAT = /[ \t]*(?:[\w:]+[ \t]*)?=[ \t]*(?=\n)/y;
const HASH_KEY_END = /\s*(?:=>|\})/y;
const QUOTE_OPERATOR = /^(?:q[qwrx]?|[msy]|tr)$/;
const TAKES_OPERAND = /^(?:and|or|not|xor|if|elsif|unless|while|until|when|return|split|grep|map|join|push|print|x|eq|ne|cmp)$/;
const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** The raw here-documents, which have no variables in them, are given by the offsets of their bodies. */
export function lexPerl(source: SourceText): { root: Token; pod: Span[]; rawHeredocs: Set<number> } {
    let pod: Span[] = [];
    let rawHeredocs = new Set<number>();
    const root = lexTolerantly(trustsLayout => new PerlLexer(source, trustsLayout, (pod = []), (rawHeredocs = new Set())).lex());
    return { root, pod, rawHeredocs };
}

class PerlLexer {
    private readonly text: string;
    private readonly tree: TokenTree;
    private readonly quotes: PerlQuotes;
    private readonly definitionLines: ForwardSearch;
    private heredocs: Heredoc[] = [];
    /** After an operand, `/` divides and `%` is no sigil. */
    private isAfterOperand = false;
    /** For each open brace, whether it is a subscript or the like rather than a block. */
    private readonly braces: boolean[] = [];
    /** Between `sub` and its body, `$)` is no variable. */
    private isInSubHeader = false;
    private loadsSubsLater = false;
    private isInData = false;

    constructor(
        source: SourceText,
        private readonly trustsLayout: boolean,
        private readonly pod: Span[],
        private readonly rawHeredocs: Set<number>
    ) {
        this.text = source.text;
        this.tree = new TokenTree(source);
        this.quotes = new PerlQuotes(this.tree, trustsLayout);
        this.definitionLines = new ForwardSearch(this.text, DEFINITION_LINE);
    }

    lex(): TokenTree {
        const { text } = this;
        for (let at = skip(BLANKS, text, this.podEnd(0)); at < text.length; at = skip(BLANKS, text, at)) {
            at =
                text[at] === '\n'
                    ? this.readLineBreak(at)
                    : text[at] === '#' || this.isInData
                      ? this.tree.skip('comment', at, endOfLine(text, at))
                      : this.read(at);
        }
        this.tree.abandonAll();
        return this.tree;
    }

    private readLineBreak(offset: number): number {
        if (this.heredocs.length > 0) {
            const end = this.heredocs.reduce((at, heredoc) => this.skipHeredoc(heredoc, at), offset);
            this.heredocs = [];
            return end;
        }
        if (this.trustsLayout && this.definitionLines.from(offset) === offset) {
            this.tree.abandonByIndentation(offset + 1);
        }
        return this.podEnd(offset + 1);
    }

    private skipHeredoc(heredoc: Heredoc, lineBreak: number): number {
        if (heredoc.isRaw) {
            this.rawHeredocs.add(lineBreak + 1);
        }
        return this.tree.skip('string', lineBreak + 1, this.quotes.heredocEnd(heredoc, lineBreak));
    }

    private podEnd(start: number): number {
        const { text } = this;
        if (text[start] !== '=' || !/[a-zA-Z]/.test(text[start + 1] ?? '')) {
            return start;
        }
        const cut = matchAt(/^=cut\b/gm, text, start)?.index ?? text.length;
        this.pod.push({ start, end: cut });
        return this.tree.skip('comment', start, endOfLine(text, cut));
    }

    private read(start: number): number {
        const character = this.text[start];
        switch (character) {
            case '(':
            case '[':
            case '{':
                return this.open(character, start);
            case ')':
            case ']':
            case '}':
                return this.close(character, start);
            case '"':
            case "'":
            case '`':
                return this.add(TokenKind.String, start, this.quotes.delimitedEnd(start));
            case '$':
            case '@':
                return this.readVariable(start) ?? this.readOperator(start);
            case '%':
            case '&':
            case '*':
                return (this.expectsOperand(start) ? this.readVariable(start) : undefined) ?? this.readOperator(start);
            case '/':
                return this.expectsOperand(start)
                    ? this.add(TokenKind.String, start, this.quotes.operatorEnd('m', start))
                    : this.readOperator(start);
            case '<':
                return (
                    this.readHeredoc(start) ??
                    (this.isAfterOperand ? undefined : this.match(TokenKind.String, FILE_GLOB, start)) ??
                    this.readOperator(start)
                );
            case '-':
                return this.match(TokenKind.Operator, FILE_TEST, start) ?? this.readOperator(start);
            default:
                return this.readWord(start) ?? this.match(TokenKind.Literal, NUMBER, start) ?? this.readOperator(start);
        }
    }

    private add(kind: TokenKind, start: number, end: number): number {
        this.isAfterOperand = kind !== TokenKind.Operator;
        return this.tree.add(kind, start, end);
    }

    private match(kind: TokenKind, pattern: RegExp, start: number): number | undefined {
        const end = skip(pattern, this.text, start);
        return end > start ? this.add(kind, start, end) : undefined;
    }

    /** A bare word may be a constant or a function, so the spaces around the character decide. */
    private expectsOperand(start: number): boolean {
        const { text } = this;
        return (
            !this.isAfterOperand ||
            (this.tree.previous?.kind === TokenKind.Word && /\s/.test(text[start - 1]) && /[^\s=/]/.test(text[start + 1] ?? ''))
        );
    }

    private open(bracket: string, start: number): number {
        const prototypeEnd = bracket === '(' && this.isInSubHeader ? this.match(TokenKind.String, PROTOTYPE, start) : undefined;
        if (prototypeEnd) {
            return prototypeEnd;
        }
        if (bracket === '{') {
            const previous = this.tree.previous;
            this.braces[this.tree.depth] =
                previous?.kind === TokenKind.Variable ||
                previous?.text === '->' ||
                (this.isAfterOperand && /^[[{]$/.test(previous?.text ?? ''));
            this.isInSubHeader = false;
        }
        this.tree.open(start);
        this.isAfterOperand = false;
        return start + 1;
    }

    private close(bracket: string, start: number): number {
        const { tree } = this;
        while (bracket === '}' && tree.depth > 0 && tree.bracket !== '{') {
            tree.abandon();
        }
        if (tree.bracket === OPENERS[bracket]) {
            tree.close(start);
        } else {
            tree.isSound = false;
        }
        this.isAfterOperand = bracket !== '}' || this.braces[tree.depth];
        return start + 1;
    }

    private readOperator(start: number): number {
        const end = skip(OPERATOR, this.text, start);
        const operator = this.text.slice(start, end);
        const wasAfterOperand = this.isAfterOperand;
        this.add(TokenKind.Operator, start, end);
        this.isAfterOperand = operator.length > 2 || (wasAfterOperand && (operator === '++' || operator === '--'));
        this.isInSubHeader &&= operator !== ';';
        return end;
    }

    private readVariable(start: number): number | undefined {
        const { text } = this;
        const sigilsEnd = skip(SIGILS, text, start);
        if (sigilsEnd > start) {
            const end = skip(WORD, text, sigilsEnd);
            return this.add(
                TokenKind.Variable,
                start,
                end > sigilsEnd ? skip(OLD_QUALIFIED, text, end) : skip(/\d+/y, text, end)
            );
        }
        if (this.isInSubHeader) {
            return this.add(TokenKind.Variable, start, start + 1);
        }
        return this.match(TokenKind.Variable, text[start] === '*' ? PUNCTUATION_GLOB : PUNCTUATION_VARIABLE, start);
    }

    private readHeredoc(start: number): number | undefined {
        const match = matchAt(HEREDOC, this.text, start);
        const isShift = this.isAfterOperand && this.tree.previous?.kind !== TokenKind.Word && /\S/.test(this.text[start - 1]);
        if (!match || (match[2] && (isShift || this.tree.previous?.kind === TokenKind.Literal))) {
            return undefined;
        }
        this.heredocs.push({ terminator: match[2] ?? match[4], isIndented: match[1] === '~', isRaw: /['\\]/.test(match[0]) });
        return this.add(TokenKind.Literal, start, start + match[0].length);
    }

    private readWord(start: number): number | undefined {
        const { text } = this;
        const end = skip(WORD, text, start);
        if (end === start) {
            return undefined;
        }
        const word = text.slice(start, end);
        const previous = this.tree.previous?.text;
        if (previous === 'sub' || previous === '->' || skip(HASH_KEY_END, text, end) > end) {
            return this.add(TokenKind.Word, start, previous === 'sub' ? skip(OLD_QUALIFIED, text, end) : end);
        }
        if (QUOTE_OPERATOR.test(word) && previous !== 'method') {
            return this.add(TokenKind.String, start, this.quotes.operatorEnd(word, this.quotes.delimiterAfter(end)));
        }
        if (word === '__END__' || word === '__DATA__') {
            this.tree.abandonAll();
            this.isInData = !this.loadsSubsLater;
            return end;
        }
        if (word === 'format' && (!previous || /^[;{]$/.test(previous)) && skip(FORMAT, text, end) > end) {
            this.heredocs.push({ terminator: '.', isIndented: false });
        }
        this.loadsSubsLater ||= word === 'AutoLoader' || word === 'SelfLoader';
        this.isInSubHeader ||= word === 'sub';
        this.add(TokenKind.Word, start, end);
        this.isAfterOperand = !TAKES_OPERAND.test(word);
        return end;
    }
}

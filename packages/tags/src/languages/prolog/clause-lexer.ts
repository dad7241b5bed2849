import { Literal } from '../../literals/literal';
import { lexedLiterals } from '../../literals/scanned-literals';
import { SourceText, Span } from '../../model/source-text';
import { endOfLine } from '../../reading/characters';
import { ForwardSearch, matchAt, skip } from '../../scanning/matching';
import { Token, TokenKind, TokenTree } from '../../scanning/token-tree';

/** A clause or a directive. Its span includes the full stop, and its tokens do not. */
export interface Clause extends Span {
    tokens: Token[];
}

/** Enough for any head or declaration. The rest of a longer clause is not looked at. */
const MAX_CLAUSE_TOKENS = 100_000;
const SPACE = /\s+/y;
const ATOM = /[a-z\u00df-\uffff][\w\u00c0-\uffff]*/y;
const QUALIFIED_ATOM = /[a-z\u00df-\uffff][\w\u00c0-\uffff]*(?:\.[a-z]\w*){0,50}/y;
const VARIABLE = /[A-Z_\u00c0-\u00de][\w\u00c0-\uffff]*/y;
const NUMBER = /0'(?:\\(?:x[\da-fA-F]+\\?|\d+\\?|.)|''|[^])|\d{1,2}'\w+|\d\w*(?:\.\d\w*)?/y;
const SYMBOL = /[-+*/\\^<>=~:.?@#&$]+|[^]/y;
const FULL_STOP = /\.(?=[\s%]|\/\*|$)/y;
const ESCAPE = /\\(?:x[\da-fA-F]+\\|[0-7]+\\|[^])/y;
const AFTER_STRING = /\s*(?:[,)\]|;}]|\.(?:\s|$)|\+\+|->)/y;
const RULE_HEAD = /[^\s(%]{1,200}(?:\([^\n%]{0,400}\))?[ \t]*(?::-|-->|=>)/y;
const NECK = /^(?::-|-->|=>)$/;

/** Cuts Prolog or Mercury into clauses. In Mercury, a dot between two names qualifies the second. */
export function* clausesOf(source: SourceText, dialect: 'prolog' | 'mercury'): Generator<Clause> {
    for (let first = new ClauseLexer(source, dialect).lex().first; first;) {
        const clause: Clause = { start: first.start, end: first.end, tokens: [] };
        let token: Token | undefined = first;
        for (; token && !isEnd(token); token = token.next) {
            clause.end = token.end;
            if (clause.tokens.length < MAX_CLAUSE_TOKENS) {
                clause.tokens.push(token);
            }
        }
        if (clause.tokens.length > 0) {
            yield token?.text ? { ...clause, end: token.end } : clause;
        }
        first = token?.next;
    }
}

/** A quoted atom counts as a string, unless it has arguments. In Mercury, backquotes make an operator of a name. */
export function clauseLiterals(source: SourceText, dialect: 'prolog' | 'mercury'): Literal[] {
    const { text } = source;
    return lexedLiterals(new ClauseLexer(source, dialect).lex(), ({ kind, start, end }) =>
        kind === TokenKind.String
            ? dialect === 'prolog' || text[start] !== '`'
            : end > start && (text[start] === "'" ? text[end] !== '(' : text.startsWith("0'", start))
    );
}

/** A full stop, or the empty token that stands for a missing one. */
function isEnd({ kind, text }: Token): boolean {
    return kind === TokenKind.Literal && (text === '.' || text === '');
}

class ClauseLexer {
    private readonly text: string;
    private readonly tree: TokenTree;
    private readonly commentEnds: ForwardSearch;
    private readonly quotationEnds: ForwardSearch;
    /** For each kind of quote, the offset up to which a search for the end of a string has failed. */
    private readonly searched: Record<string, number> = { '"': 0, "'": 0, '`': 0 };
    private tokenCount = 0;
    private hasNeck = false;

    constructor(
        source: SourceText,
        private readonly dialect: 'prolog' | 'mercury'
    ) {
        this.text = source.text;
        this.tree = new TokenTree(source);
        this.commentEnds = new ForwardSearch(this.text, /\*\//g);
        this.quotationEnds = new ForwardSearch(this.text, /\|\}/g);
    }

    lex(): Token {
        const { text } = this;
        for (let at = skip(SPACE, text, skip(/#!.*/y, text, 0)); at < text.length; at = skip(SPACE, text, at)) {
            if (text[at] === '%') {
                at = this.tree.skip('comment', at, endOfLine(text, at));
            } else if (text.startsWith('/*', at)) {
                const end = this.commentEnds.from(at + 2);
                at = this.tree.skip('comment', at, end < text.length ? end + 2 : endOfLine(text, at));
            } else if (skip(FULL_STOP, text, at) > at) {
                this.endClause(at, ++at);
            } else {
                if (this.tokenCount > 0 && text[at - 1] === '\n' && this.startsClause(at)) {
                    this.endClause(at, at);
                }
                this.tokenCount++;
                at = this.read(at);
            }
        }
        this.tree.abandonAll();
        return this.tree.root;
    }

    private endClause(start: number, end: number): void {
        this.tree.abandonAll();
        this.tree.add(TokenKind.Literal, start, end);
        this.tokenCount = 0;
        this.hasNeck = false;
    }

    /** Whether an unindented line starts a new clause, although the last one has had no full stop. */
    private startsClause(start: number): boolean {
        const { text, tree } = this;
        const isAfterBlankLine = text[start - 2] === '\n';
        if (text.startsWith(':-', start)) {
            return this.dialect === 'mercury' || this.hasNeck || tree.depth > 0 || isAfterBlankLine;
        }
        if (text[start] !== "'" && skip(ATOM, text, start) === start) {
            return false;
        }
        const previous = tree.previous;
        // The word after `:-` is a prefix operator, such as `dynamic`.
        const isAfterTerm = previous && previous.kind !== TokenKind.Operator && !(this.tokenCount === 2 && this.hasNeck);
        return isAfterTerm || (isAfterBlankLine && tree.bracket !== '[') || skip(RULE_HEAD, text, start) > start;
    }

    private read(start: number): number {
        const { text, tree } = this;
        const character = text[start];
        if (text.startsWith('{|', start) && this.quotationEnds.from(start) < text.length) {
            return tree.add(TokenKind.String, start, this.quotationEnds.from(start) + 2);
        }
        if ('([{'.includes(character)) {
            tree.open(start);
            return start + 1;
        }
        if (')]}'.includes(character)) {
            tree.close(start);
            return start + 1;
        }
        if ('"\'`'.includes(character)) {
            return tree.add(character === "'" ? TokenKind.Word : TokenKind.String, start, this.quotedEnd(start));
        }
        const end =
            this.match(TokenKind.Word, this.dialect === 'mercury' ? QUALIFIED_ATOM : ATOM, start) ??
            this.match(TokenKind.Variable, VARIABLE, start) ??
            this.match(TokenKind.Literal, NUMBER, start);
        if (end) {
            return end;
        }
        const [symbol] = matchAt(SYMBOL, text, start) as RegExpExecArray;
        this.hasNeck ||= NECK.test(symbol);
        return tree.add(TokenKind.Operator, start, start + symbol.length);
    }

    private match(kind: TokenKind, pattern: RegExp, start: number): number | undefined {
        const end = skip(pattern, this.text, start);
        return end > start ? this.tree.add(kind, start, end) : undefined;
    }

    /** A string may span lines. If what follows it then makes no sense, it was half-typed, and ends with its first line. */
    private quotedEnd(start: number): number {
        const { text } = this;
        const quote = text[start];
        let firstLineEnd: number | undefined;
        let at = start + 1;
        while (at < text.length && (text[at] !== quote || text[at + 1] === quote)) {
            if (text[at] === '\n' || (text[at] === '\\' && text[at + 1] === '\n' && start < this.searched[quote])) {
                firstLineEnd ??= at;
                if (start < this.searched[quote]) {
                    return at;
                }
            }
            at = text[at] === quote ? at + 2 : Math.max(text[at] === '\\' ? skip(ESCAPE, text, at) : at, at + 1);
        }
        if (at < text.length && (firstLineEnd === undefined || skip(AFTER_STRING, text, at + 1) > at + 1)) {
            return at + 1;
        }
        this.searched[quote] = at;
        return firstLineEnd ?? text.length;
    }
}

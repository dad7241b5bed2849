import { SourceText, Span } from '../../model/source-text';
import { Parameter, Tag } from '../../model/tag';
import { Char, codeAt, skipBlanks, skipCLiteral, skipComment, skipQuoted, skipWord } from '../../reading/characters';
import { matchAt, matchesAt } from '../../scanning/matching';
import { Token } from './tokens';

/** An open `#if`, with the state of the lexer where its latest branch began. It is immutable, so that `Lexer.mark` need not copy it. */
export interface Conditional {
    readonly outer: Conditional | undefined;
    readonly start: number;
    readonly depth: number;
    readonly enclosure: number;
    readonly betweenDeclarations: boolean;
    /** Whether no branch has been read so far, as after `#if 0`. */
    readonly untaken: boolean;
}

/** What the preprocessor needs to know of the lexer. `Lexer` explains the fields. */
interface LexerState {
    readonly previous: Token;
    readonly previousEnd: number;
    readonly depth: number;
    readonly enclosure: number;
    readonly limit: number;
    conditional: Conditional | undefined;
}

/** A branch of an `#if` that cannot be read as the continuation of the branch before it, and is read separately afterwards. */
export interface Alternative extends Span {
    betweenDeclarations: boolean;
}

const NEVER = /[ \t]*\(?0\)?[ \t]*(?:\n|$|\/[/*]|&&)/y;
const INCLUDED = /[ \t]*(?:<([^>\n]+)>|"([^"\n]+)"|(\w+))/dy;

/**
 * Gives macros and includes their tags, and leads the lexer through `#if`. Branches that hold whole declarations are read one
 * after the other. If the branches split a declaration or a pair of braces, only the first is read as part of the text around it.
 */
export class Preprocessor {
    readonly tags: Tag[] = [];
    readonly alternatives: Alternative[] = [];
    /** In a list, such as an enum's, a branch need not end with a semicolon to be whole. */
    inList = false;

    private readonly text: string;
    /** The offset up to which directives have their tags. A lexer may go back, and must not tag a macro twice. */
    private taggedUpTo: number;
    /** Where the last directive ends, not counting a comment at its end. */
    private contentEnd = 0;

    constructor(
        private readonly source: SourceText,
        makesTags: boolean
    ) {
        this.text = source.text;
        this.taggedUpTo = makesTags ? 0 : Infinity;
    }

    /** Reads the directive whose `#` is at an offset, and returns the offset at which the lexer continues. */
    read(hash: number, lexer: LexerState): number {
        const keyword = this.keywordAt(hash);
        const afterKeyword = skipBlanks(this.text, hash + 1) + keyword.length;
        const end = this.readLine(hash, keyword, afterKeyword, true);
        const open = lexer.conditional;
        if (keyword === 'endif') {
            lexer.conditional = open?.outer;
            return end;
        }
        const opens = isIf(keyword);
        if (!opens && !(open && isElse(keyword))) {
            return end;
        }
        const never = keyword.endsWith('if') && matchesAt(NEVER, this.text, afterKeyword);
        if (opens || !open) {
            lexer.conditional = {
                outer: open,
                start: hash,
                depth: lexer.depth,
                enclosure: lexer.enclosure,
                betweenDeclarations: !lexer.enclosure && (endsDeclaration(lexer.previous) || lexer.previous === Token.OpenBrace),
                untaken: never
            };
            return never ? this.skipBranch(end, lexer.limit, false) : end;
        }
        if (never) {
            return this.skipBranch(end, lexer.limit, false);
        }
        if (open.untaken || this.isWhole(open, lexer)) {
            lexer.conditional = { ...open, start: hash, untaken: false };
            return end;
        }
        const branchEnd = this.skipBranch(end, lexer.limit, true);
        const insideOneEnclosure = open.enclosure > 0 && open.enclosure === lexer.enclosure;
        if (!insideOneEnclosure && end > (this.alternatives.at(-1)?.start ?? 0)) {
            this.alternatives.push({ start: end, end: branchEnd, betweenDeclarations: open.betweenDeclarations });
        }
        return branchEnd;
    }

    private isWhole(open: Conditional, lexer: LexerState): boolean {
        const isEmpty = lexer.previousEnd <= open.start;
        const samePlace = !open.enclosure && !lexer.enclosure && open.depth === lexer.depth;
        return samePlace && (isEmpty || this.inList || endsDeclaration(lexer.previous));
    }

    /** Gives the offset of the line break before the `#else`, `#elif` or `#endif` that ends the branch. */
    private skipBranch(start: number, limit: number, withTags: boolean): number {
        const { text } = this;
        let nesting = 0;
        let offset = start;
        while (offset < limit) {
            const code: Char = text.charCodeAt(offset);
            if (code === Char.LineFeed && codeAt(text, skipBlanks(text, offset + 1)) === Char.Hash) {
                const hash = skipBlanks(text, offset + 1);
                const keyword = this.keywordAt(hash);
                if (nesting === 0 && (keyword === 'endif' || isElse(keyword))) {
                    return offset;
                }
                nesting += isIf(keyword) ? 1 : keyword === 'endif' ? -1 : 0;
                offset = this.readLine(hash, keyword, skipBlanks(text, hash + 1) + keyword.length, withTags);
            } else if (code === Char.Quote || code === Char.Apostrophe) {
                offset = skipCLiteral(text, offset);
            } else {
                offset = Math.max(offset + 1, code === Char.Slash ? skipComment(text, offset) : 0);
            }
        }
        return limit;
    }

    private keywordAt(hash: number): string {
        const start = skipBlanks(this.text, hash + 1);
        return this.text.slice(start, skipWord(this.text, start));
    }

    /** Gives the offset of the line break that ends the directive. */
    private readLine(hash: number, keyword: string, afterKeyword: number, withTags: boolean): number {
        const end = this.skipLine(afterKeyword);
        if (withTags && hash >= this.taggedUpTo) {
            this.taggedUpTo = end;
            if (keyword === 'define') {
                this.addMacro({ start: hash, end: this.contentEnd }, skipBlanks(this.text, afterKeyword));
            } else if (keyword === 'include' || keyword === 'import' || keyword === 'include_next') {
                this.addInclude(hash, afterKeyword);
            }
        }
        return end;
    }

    private skipLine(start: number): number {
        const { text } = this;
        let offset = start;
        let contentEnd = start;
        while (offset < text.length) {
            const code: Char = text.charCodeAt(offset);
            if (code === Char.LineFeed) {
                break;
            }
            const afterComment = code === Char.Slash ? skipComment(text, offset) : offset;
            if (afterComment > offset) {
                offset = afterComment;
            } else if (code === Char.Backslash) {
                const next = skipBlanks(text, offset + 1);
                offset = codeAt(text, next) === Char.LineFeed ? next + 1 : next;
            } else if (code === Char.Quote || code === Char.Apostrophe) {
                contentEnd = offset = skipQuoted(text, offset);
            } else if (++offset && code > Char.Space) {
                contentEnd = offset;
            }
        }
        this.contentEnd = contentEnd;
        return offset;
    }

    private addMacro(definition: Span, start: number): void {
        const end = skipWord(this.text, start);
        if (end > start) {
            const tag = this.source.tag('macro', definition, { start, end });
            if (codeAt(this.text, end) === Char.OpenParen) {
                tag.parameters = macroParameters(this.text.slice(end + 1, definition.end));
            }
            this.tags.push(tag);
        }
    }

    private addInclude(hash: number, afterKeyword: number): void {
        const name = matchAt(INCLUDED, this.text, afterKeyword)?.indices?.slice(1).find(Boolean);
        if (name) {
            this.tags.push(
                this.source.tag('include', { start: hash, end: INCLUDED.lastIndex }, { start: name[0], end: name[1] })
            );
        }
    }
}

function macroParameters(text: string): Parameter[] {
    const list = text.split(')', 1)[0].replace(/\/\*[^]*?(\*\/|$)|[\s\\]/g, '');
    return list ? list.split(',').map(name => ({ name })) : [];
}

function isIf(keyword: string): boolean {
    return keyword === 'if' || keyword === 'ifdef' || keyword === 'ifndef';
}

function isElse(keyword: string): boolean {
    return keyword === 'else' || keyword.startsWith('elif');
}

function endsDeclaration(token: Token): boolean {
    return token === Token.Semicolon || token === Token.CloseBrace;
}

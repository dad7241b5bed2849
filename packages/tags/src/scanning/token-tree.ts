import { Literal } from '../literals/literal';
import { SourceText, Span } from '../model/source-text';

export enum TokenKind {
    Word,
    Variable,
    String,
    /** A number or a character. */
    Literal,
    Operator,
    /** A pair of brackets and all between them. */
    Group,
    UnclosedGroup
}

const [KIND, START, END, NEXT, FIELD_COUNT] = [0, 1, 2, 3, 4];
const MAX_INDENTATION = 200;

/** A view of one token of a tree. */
export class Token implements Span {
    readonly kind: TokenKind;
    readonly start: number;
    readonly end: number;

    constructor(
        readonly tree: TokenTree,
        private readonly index: number
    ) {
        this.kind = tree.field(index, KIND);
        this.start = tree.field(index, START);
        this.end = tree.field(index, END);
    }

    get isGroup(): boolean {
        return this.kind >= TokenKind.Group;
    }

    /** The token's text. For a group, that is only its opening bracket. */
    get text(): string {
        return this.tree.source.text.slice(this.start, this.isGroup ? this.start + 1 : this.end);
    }

    /** The next token in the same group. */
    get next(): Token | undefined {
        const next = this.tree.field(this.index, NEXT);
        return next ? new Token(this.tree, next) : undefined;
    }

    /** The next token in the text, whatever group it is in. */
    get following(): Token | undefined {
        return this.index + 1 < this.tree.size ? new Token(this.tree, this.index + 1) : undefined;
    }

    get first(): Token | undefined {
        const following = this.following;
        return following && following.start < this.end ? following : undefined;
    }
}

/**
 * The tokens that a lexer has found, nested by brackets. They are kept in one typed array, because an object for each token of a
 * large file would fill the heap.
 */
export class TokenTree {
    size = 0;
    /** Whether everything that was opened was also closed. */
    isSound = true;
    /** The comments and here-documents, which are no tokens. */
    readonly skipped: Literal[] = [];
    private fields = new Int32Array(1024 * FIELD_COUNT);
    private readonly openGroups: number[] = [];
    private lastSibling = 0;
    private lastEnd = 0;

    constructor(readonly source: SourceText) {
        this.add(TokenKind.Group, 0, source.text.length);
    }

    get root(): Token {
        return new Token(this, 0);
    }

    /** The last token of the group that is being read. */
    get previous(): Token | undefined {
        return this.lastSibling ? new Token(this, this.lastSibling) : undefined;
    }

    get depth(): number {
        return this.openGroups.length;
    }

    /** The opening bracket of the group that is being read. */
    get bracket(): string | undefined {
        return this.depth > 0 ? this.source.text[this.field(this.openGroups[this.depth - 1], START)] : undefined;
    }

    field(index: number, field: number): number {
        return this.fields[index * FIELD_COUNT + field];
    }

    /** Adds a token. It returns the token's end, at which the lexer continues. */
    add(kind: TokenKind, start: number, end: number): number {
        const at = this.size * FIELD_COUNT;
        if (at === this.fields.length) {
            const grown = new Int32Array(at * 2);
            grown.set(this.fields);
            this.fields = grown;
        }
        this.fields[at + KIND] = kind;
        this.fields[at + START] = start;
        this.fields[at + END] = this.lastEnd = end;
        if (this.lastSibling) {
            this.fields[this.lastSibling * FIELD_COUNT + NEXT] = this.size;
        }
        this.lastSibling = this.size++;
        return end;
    }

    /** Notes a comment or a here-document, which gets no token, and returns its end. */
    skip(kind: Literal['kind'], start: number, end: number): number {
        this.skipped.push({ kind, start, end });
        return end;
    }

    open(offset: number): void {
        this.add(TokenKind.UnclosedGroup, offset, offset + 1);
        this.openGroups.push(this.lastSibling);
        this.lastSibling = 0;
    }

    close(offset: number): void {
        if (this.depth === 0) {
            this.isSound = false;
            return;
        }
        this.lastEnd = offset + 1;
        this.endGroup(TokenKind.Group);
    }

    /** Ends the innermost group after its last token, because its closing bracket is missing. */
    abandon(): void {
        this.isSound = false;
        this.endGroup(TokenKind.UnclosedGroup);
    }

    abandonAll(): void {
        while (this.depth > 0) {
            this.abandon();
        }
    }

    /** Abandons the groups to which the line at an offset does not belong, judging by its indentation. */
    abandonByIndentation(offset: number): void {
        const indentation = this.indentationAt(offset);
        while (this.depth > 0 && this.indentationAt(this.field(this.openGroups[this.depth - 1], START)) >= indentation) {
            this.abandon();
        }
    }

    private endGroup(kind: TokenKind): void {
        this.lastSibling = this.openGroups.pop() as number;
        this.fields[this.lastSibling * FIELD_COUNT + KIND] = kind;
        this.fields[this.lastSibling * FIELD_COUNT + END] = this.lastEnd;
    }

    private indentationAt(offset: number): number {
        const { text } = this.source;
        let width = 0;
        let at = this.source.startOfLine(this.source.lineAt(offset));
        for (; width < MAX_INDENTATION && (text[at] === ' ' || text[at] === '\t'); at++) {
            width += text[at] === ' ' ? 1 : 8 - (width % 8);
        }
        return width;
    }
}

/**
 * Runs a lexer, and runs it again with `trustsLayout` if the brackets or quotes do not pair up. Indentation is no part of the
 * syntax, so it is only a last resort.
 */
export function lexTolerantly(lex: (trustsLayout: boolean) => TokenTree): Token {
    const strict = lex(false);
    return (strict.isSound ? strict : lex(true)).root;
}

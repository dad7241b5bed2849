/** The kinds of tokens. Words come first and keywords next, so that one comparison tells them from the rest. */
export const enum Token {
    Word,
    /** `Shape`, `size_t`. */
    TypeWord,
    /** `EXPORT`: likely a macro. */
    Capitals,
    /** `__init`: likely a macro. */
    Reserved,

    /** `int`: a declaration has at most one. */
    BaseType,
    /** `unsigned`. */
    TypeModifier,
    /** `typeof`, with its parentheses. */
    TypeOf,
    /** `const`: part of a type, but of no weight for what is declared. */
    Qualifier,
    Static,
    Extern,
    Typedef,
    Friend,
    /** `inline`. */
    Specifier,
    /** `noexcept`, with any parentheses. */
    Attribute,
    /** `struct`. */
    TypeKey,
    Namespace,
    Template,
    Operator,
    Using,
    Access,
    /** `if`: starts no declaration. */
    Statement,

    End,
    Literal,
    /** `@interface`. */
    AtWord,
    OpenParen,
    CloseParen,
    OpenBracket,
    CloseBracket,
    OpenBrace,
    CloseBrace,
    Less,
    Greater,
    Semicolon,
    Comma,
    Colon,
    Scope,
    Assign,
    Star,
    Ampersand,
    Caret,
    Tilde,
    Arrow,
    Dot,
    Ellipsis,
    /** `+` or `-`. */
    Sign,
    Other
}

export function isWord(token: Token): boolean {
    return token <= Token.Reserved;
}

export function isWordOrKeyword(token: Token): boolean {
    return token <= Token.Statement;
}

export function isMacroLike(token: Token): boolean {
    return token === Token.Capitals || token === Token.Reserved;
}

export type KeywordList = [token: Token, words: string][];

export const C_KEYWORDS: KeywordList = [
    [Token.BaseType, 'void char int float double _Bool'],
    [Token.TypeModifier, 'short long signed unsigned _Complex auto'],
    [Token.TypeOf, 'typeof __typeof __typeof__ _BitInt _Atomic'],
    [Token.Qualifier, 'const volatile restrict _Nullable _Nonnull'],
    [Token.Static, 'static'],
    [Token.Extern, 'extern'],
    [Token.Typedef, 'typedef'],
    [Token.Specifier, 'inline register constexpr thread_local _Thread_local _Noreturn'],
    [Token.Attribute, '__attribute__ __attribute __declspec alignas _Alignas asm __asm __asm__ _Pragma __pragma'],
    [Token.TypeKey, 'struct union enum'],
    [Token.Statement, 'if else for while do switch case default return goto break continue sizeof _Static_assert static_assert']
];

const SLOTS = 1024;

/** Finds a keyword by the hash that the lexer computes as it reads a word. That saves making a string for every word. */
export class Keywords {
    private readonly slots = new Array<{ word: string; token: Token } | undefined>(SLOTS).fill(undefined);

    constructor(list: KeywordList) {
        for (const [token, words] of list) {
            for (const word of words.split(' ')) {
                let slot = [...word].reduce((hash, character) => nextHash(hash, character.charCodeAt(0)), 0);
                while (this.slots[slot]) {
                    slot = (slot + 1) % SLOTS;
                }
                this.slots[slot] = { word, token };
            }
        }
    }

    find(text: string, start: number, end: number, hash: number): Token | undefined {
        for (let slot = hash, entry = this.slots[slot]; entry; entry = this.slots[(slot = (slot + 1) % SLOTS)]) {
            if (entry.word.length === end - start && text.startsWith(entry.word, start)) {
                return entry.token;
            }
        }
        return undefined;
    }
}

export function nextHash(hash: number, code: number): number {
    return (hash * 31 + code) & (SLOTS - 1);
}

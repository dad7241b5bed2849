import { oneLine } from '../../reading/syntax';
import { matchesAt } from '../../scanning/matching';
import { Dialect } from './dialect';
import { skipAngles, skipGroup, startsNextDeclaration } from './groups';
import { Lexer } from './lexer';
import { readName } from './names';
import { isMacroPart, Part, PartKind } from './parts';
import { isWord, Token } from './tokens';

/** The head of a type's definition, such as `class EXPORT Shape final : public Base`. */
export interface TypeHead {
    /** `struct`, `union`, `enum` or `class`. */
    key: string;
    name?: Part;
    parents: string[];
}

const POINTER_TO_TYPE = /[ \t]+\w+[ \t]*\*/y;
const VALUES = /\{[^;{}]{0,1000}\}/y;
const MAX_HEAD_WORDS = 12;
const MAX_BASE_TOKENS = 2000;

/** Whether the `struct` or the like at the lexer has a body, and does not just name a type. */
export function isTypeDefinition(lexer: Lexer, dialect: Dialect, indent: number): boolean {
    if (matchesAt(POINTER_TO_TYPE, lexer.text, lexer.end)) {
        return false;
    }
    const key = lexer.mark();
    const head = readTypeHead(lexer, dialect, indent);
    lexer.reset(key);
    return head !== undefined;
}

/** Reads up to the brace that opens the body. If there is none, the lexer is left at an arbitrary place. */
export function readTypeHead(lexer: Lexer, dialect: Dialect, indent: number): TypeHead | undefined {
    const key = lexer.text.slice(lexer.start, lexer.end);
    const words: Part[] = [];
    lexer.next();
    if (key === 'enum') {
        lexer.accept(Token.TypeKey);
    }
    for (let count = 0; !lexer.at(Token.OpenBrace) && !lexer.at(Token.Colon); count++) {
        if (count > MAX_HEAD_WORDS) {
            return undefined;
        } else if (lexer.at(Token.OpenBracket) || (lexer.accept(Token.Attribute) && lexer.at(Token.OpenParen))) {
            skipGroup(lexer, indent);
        } else if (words.length > 0 && lexer.atText('final')) {
            lexer.next();
        } else if (isWord(lexer.token) || (dialect.hasClasses && lexer.at(Token.Scope))) {
            const word = readName(lexer, dialect, indent);
            if (!lexer.at(Token.OpenParen)) {
                words.push(word);
                continue;
            }
            // Parentheses belong to a macro before the name, or else to a function that returns such a type.
            skipGroup(lexer, indent);
            const isBeforeName = isMacroPart(word.kind) && words.every(({ kind }) => isMacroPart(kind)) && isWord(lexer.token);
            if (words.length > 0 && !isBeforeName) {
                return undefined;
            }
            if (words.length === 0 && !isMacroPart(word.kind)) {
                words.push(word);
            }
        } else {
            return undefined;
        }
    }
    const parents = lexer.accept(Token.Colon) ? readBases(lexer, indent) : [];
    const name = words.findLast(({ kind }) => !isMacroPart(kind)) ?? likeliestOfMacros(words, lexer.text);
    const isVariable = dialect.hasClasses && key !== 'enum' && parents.length === 0 && isInitialized(words, lexer);
    return lexer.at(Token.OpenBrace) && !isVariable ? { key, name, parents: key === 'enum' ? [] : parents } : undefined;
}

/**
 * Whether braces hold a value, as in `struct point origin{0, 0};`. In `struct packed point { int x; };` they hold members, and
 * `packed` is a macro.
 */
function isInitialized(words: Part[], lexer: Lexer): boolean {
    const [type, name] = words;
    return (
        words.length === 2 && !isMacroPart(type.kind) && name.kind === PartKind.Word && matchesAt(VALUES, lexer.text, lexer.start)
    );
}

/**
 * Chooses the name among words that all look like macros: the last in `class EXPORT URL`, and the one with small letters in
 * `struct __node FINAL`.
 */
function likeliestOfMacros(words: Part[], text: string): Part | undefined {
    return (
        words.findLast(({ start, end }) => /^__.*[a-z]/.test(text.slice(start, end)) && words[0].start === start) ?? words.at(-1)
    );
}

function readBases(lexer: Lexer, indent: number): string[] {
    const bases: string[] = [];
    let start: number | undefined;
    for (let count = 0; count < MAX_BASE_TOKENS; count++) {
        const { token } = lexer;
        if (token === Token.Comma || token === Token.OpenBrace) {
            if (start !== undefined) {
                bases.push(oneLine(lexer.text.slice(start, lexer.previousEnd)));
            }
            start = undefined;
        } else if (token !== Token.Access && token !== Token.Specifier) {
            start ??= lexer.start;
        }
        const ends = [Token.OpenBrace, Token.CloseBrace, Token.Semicolon, Token.CloseParen, Token.End].includes(token);
        if (ends || (token !== Token.Access && startsNextDeclaration(lexer, indent))) {
            break;
        }
        if (token === Token.OpenParen) {
            skipGroup(lexer, indent);
        } else if (token !== Token.Less || !skipAngles(lexer, indent)) {
            lexer.next();
        }
    }
    return bases;
}

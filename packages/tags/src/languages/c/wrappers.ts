// Portability macros wrap a piece of a declaration, which is read as if the macro were not there.
import { matchesAt } from '../../scanning/matching';
import { skipGroup } from './groups';
import { Lexer } from './lexer';
import { isGroupPart, isWordPart, Part, PartKind, PLAIN_PARTS } from './parts';
import { isMacroLike, isWord, Token } from './tokens';

/** `__P((int))`, which compilers without prototypes expand to `()`. */
const WRAPPED_PARAMETERS = /\w+\s*\(\s*\(/y;
/** `(name, (int))` or `(name, (int), alias)`, after a macro that does the same for a whole declarator. */
const WRAPPED_DECLARATOR = /\s*\(\s*(?:\w+|\(\s*\*\s*\w+\s*\))\s*,\s*\([^()]{0,1000}\)\s*(?:,\s*\w+\s*)?\)/y;
/** `(name (int)) {`, after a macro that adds attributes to a definition. */
const WRAPPED_HEADER = /\s*\(\s*\w+\s*\([^()]{0,1000}\)\s*\)(?=\s*\{)/y;

export function atWrappedParameters(lexer: Lexer): boolean {
    return matchesAt(WRAPPED_PARAMETERS, lexer.text, lexer.start);
}

/** Adds to `parts` if the word at the lexer is such a macro. */
export function readWrapper(lexer: Lexer, parts: Part[], indent: number): boolean {
    const last = parts[parts.length - 1].kind;
    if ((isWordPart(last) || last === PartKind.Close) && atWrappedParameters(lexer) && readParameters(lexer, parts, indent)) {
        return true;
    }
    if (!isMacroLike(lexer.token) || parts.some(({ kind }) => isGroupPart(kind))) {
        return false;
    }
    const pattern = [WRAPPED_DECLARATOR, WRAPPED_HEADER].find(candidate => matchesAt(candidate, lexer.text, lexer.end));
    if (pattern) {
        readDeclarator(lexer, parts, indent, pattern.lastIndex, pattern === WRAPPED_HEADER ? Token.OpenParen : Token.Comma);
    }
    return pattern !== undefined;
}

function readParameters(lexer: Lexer, parts: Part[], indent: number): boolean {
    const macro = lexer.mark();
    lexer.next();
    lexer.next();
    const { start } = lexer;
    const { kind, isCut } = skipGroup(lexer, indent);
    if (kind !== PartKind.Parameters || isCut || !lexer.at(Token.CloseParen)) {
        lexer.reset(macro);
        return false;
    }
    parts.push({ kind, start, end: lexer.previousEnd });
    lexer.next();
    return true;
}

function readDeclarator(lexer: Lexer, parts: Part[], indent: number, end: number, afterName: Token): void {
    lexer.next();
    lexer.next();
    for (; !lexer.at(afterName) && lexer.end < end && !lexer.at(Token.End); lexer.next()) {
        const bracket = lexer.at(Token.OpenParen) ? PartKind.Open : PartKind.Close;
        const kind = isWord(lexer.token) ? PartKind.Word : (PLAIN_PARTS[lexer.token] ?? bracket);
        parts.push({ kind, start: lexer.start, end: lexer.end });
    }
    lexer.accept(Token.Comma);
    const { start } = lexer;
    skipGroup(lexer, indent);
    parts.push({ kind: PartKind.Parameters, start, end: lexer.previousEnd });
    lexer.skipTo(end);
}

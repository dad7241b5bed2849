import { Dialect } from './dialect';
import { skipAngles, skipGroup } from './groups';
import { Lexer } from './lexer';
import { Part, PartKind } from './parts';
import { isWord, Token } from './tokens';

const WORD_KINDS = [PartKind.Word, PartKind.TypeWord, PartKind.Capitals, PartKind.Reserved];
/** The longest name of an operator that is read. Even `operator const std::map<int, int> &` has fewer tokens. */
const MAX_OPERATOR_TOKENS = 16;

/** Reads a word, or in C++ all of `geo::Shape<T>::~Shape`, `operator+=` or `Shape::*`. */
export function readName(lexer: Lexer, dialect: Dialect, indent: number): Part {
    const part: Part = { kind: WORD_KINDS[lexer.token] ?? PartKind.TypeWord, start: lexer.start, end: lexer.end };
    if (isWord(lexer.token)) {
        lexer.next();
        if (!dialect.hasAngles || !(lexer.at(Token.Less) || lexer.at(Token.Scope))) {
            return part;
        }
        part.name = { start: part.start, end: part.end };
    } else if (!lexer.at(Token.Scope)) {
        return readSpecialName(lexer, part, indent);
    }
    let innermostOwner = '';
    for (;;) {
        if (lexer.at(Token.Less) && skipAngles(lexer, indent)) {
            part.kind = PartKind.TypeWord;
            part.end = lexer.previousEnd;
        }
        // In `Result ::global()`, the second name starts at the colons.
        const isApart = lexer.start > lexer.previousEnd && !/\s/.test(lexer.text[lexer.end] ?? '') && lexer.lineBreaks === 0;
        if (!lexer.at(Token.Scope) || (part.name && isApart)) {
            break;
        }
        if (part.name) {
            innermostOwner = lexer.text.slice(part.name.start, part.name.end);
            part.owner = part.owner ? `${part.owner}::${innermostOwner}` : innermostOwner;
        }
        lexer.next();
        // As in `T::template get<U>` and `namespace a::inline b`.
        if (lexer.at(Token.Template) || lexer.atText('inline')) {
            lexer.next();
        }
        if (lexer.accept(Token.Star)) {
            return { kind: PartKind.Pointer, start: part.start, end: lexer.previousEnd };
        }
        if (!isWord(lexer.token)) {
            return readSpecialName(lexer, part, indent);
        }
        part.kind = PartKind.TypeWord;
        part.name = { start: lexer.start, end: (part.end = lexer.end) };
        lexer.next();
    }
    if (part.name && lexer.at(Token.OpenParen) && innermostOwner === lexer.text.slice(part.name.start, part.name.end)) {
        part.kind = PartKind.Typeless;
    }
    return part;
}

function readSpecialName(lexer: Lexer, part: Part, indent: number): Part {
    const { start } = lexer;
    if (lexer.accept(Token.Operator)) {
        const isAllocation = lexer.atText('new') || lexer.atText('delete') || lexer.atText('co_await');
        part.kind =
            (lexer.token <= Token.TypeKey || lexer.at(Token.Scope)) && !isAllocation ? PartKind.Typeless : PartKind.Operator;
        skipOperator(lexer, indent);
    } else {
        part.kind = lexer.accept(Token.Tilde) && isWord(lexer.token) ? PartKind.Typeless : PartKind.Foreign;
        if (part.kind === PartKind.Typeless) {
            lexer.next();
        }
    }
    part.name = { start, end: (part.end = Math.max(start, lexer.previousEnd)) };
    if (lexer.at(Token.Less) && skipAngles(lexer, indent)) {
        part.end = lexer.previousEnd;
    }
    return part;
}

function skipOperator(lexer: Lexer, indent: number): void {
    if (lexer.at(Token.OpenParen)) {
        skipGroup(lexer, indent);
        return;
    }
    for (let count = 0; count < MAX_OPERATOR_TOKENS; count++) {
        const { token, previous } = lexer;
        const ends = [Token.OpenParen, Token.Semicolon, Token.OpenBrace, Token.CloseBrace, Token.End].includes(token);
        // In `operator== <T>(`, template arguments follow the operator.
        const isTemplate = token === Token.Less && count > 0;
        if (ends || lexer.text.startsWith('[[', lexer.start) || lexer.isOutdented(indent) || (isTemplate && !isWord(previous))) {
            return;
        }
        if (!isTemplate || !skipAngles(lexer, indent)) {
            lexer.next();
        }
    }
}

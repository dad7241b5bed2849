// These functions skip what stands in brackets or after `=`. Each leaves the lexer at the token after it.
import { matchesAt } from '../../scanning/matching';
import { skipBody, startsDefinition } from './body';
import { Char, codeAt } from '../../reading/characters';
import type { Lexer, Mark } from './lexer';
import { PartKind } from './parts';
import { isWord, isWordOrKeyword, Token } from './tokens';

/** These limits are far above what real templates have. They keep a text full of `<` from taking quadratic time. */
const MAX_ANGLE_TOKENS = 2000;
const MAX_ANGLE_DEPTH = 24;

/** The rest of an argument such as `ios(10.0)` or `String("x")`. After `Reads(4)`, a parameter would have its type. */
const CALL_ON_LITERALS = /\(\s*["'\d][^()]{0,200}\)\s*[,)]/y;

export interface Group {
    kind: PartKind.Parameters | PartKind.Names | PartKind.Arguments;
    /** Whether the group could be the `(*name)` of a declarator. */
    mayBeDeclarator: boolean;
    /** Whether the group lacks its closing bracket, and so ends the declaration. */
    isCut: boolean;
}

/** Skips a group that starts with `(` or `[`. `indent` is that of the declaration's first line. */
export function skipGroup(lexer: Lexer, indent: number): Group {
    const { enclosure } = lexer;
    const group: Group = { kind: PartKind.Names, mayBeDeclarator: true, isCut: false };
    let outdent: Mark | undefined;
    let depth = 1;
    let tokensInItem = 0;
    let inDefault = false;
    lexer.enclosure = lexer.end;
    lexer.next();
    if (lexer.at(Token.CloseParen)) {
        group.kind = PartKind.Parameters;
        group.mayBeDeclarator = false;
    }
    for (;;) {
        const { token } = lexer;
        if (lexer.lenient && !outdent && lexer.isOutdented(indent) && token !== Token.CloseParen) {
            outdent = lexer.mark();
        }
        if (token === Token.CloseParen || token === Token.CloseBracket) {
            if (--depth === 0) {
                lexer.enclosure = enclosure;
                lexer.next();
                return group;
            }
        } else if (token === Token.End || token === Token.CloseBrace || (outdent && (endsStatement(token) || lexer.unbalanced))) {
            break;
        } else if (token === Token.OpenBrace) {
            const brace = lexer.mark();
            skipBody(lexer, indent);
            if (lexer.lenient && lexer.isOutdented(indent) && !lexer.at(Token.CloseParen)) {
                outdent = brace;
                break;
            }
            continue;
        } else if (depth === 1 && token === Token.Comma) {
            tokensInItem = 0;
            inDefault = group.mayBeDeclarator = false;
        } else if (depth === 1 && !inDefault) {
            inDefault = token === Token.Assign || token === Token.Less || token === Token.TypeOf || token === Token.OpenBracket;
            const isCall =
                token === Token.OpenParen && tokensInItem === 1 && matchesAt(CALL_ON_LITERALS, lexer.text, lexer.start);
            group.kind = isCall ? PartKind.Arguments : kindWith(group.kind, token, tokensInItem);
            tokensInItem++;
        } else if (token === Token.Arrow && !inDefault) {
            group.kind = PartKind.Arguments;
        }
        depth += token === Token.OpenParen || token === Token.OpenBracket ? 1 : 0;
        lexer.next();
    }
    // Once the search for one group's end has reached the end of the text, it is not tried again, since it would only fail again.
    lexer.unbalanced ||= !lexer.lenient || lexer.at(Token.End);
    if (outdent) {
        lexer.reset(outdent);
    }
    lexer.enclosure = enclosure;
    group.isCut = true;
    return group;
}

function endsStatement(token: Token): boolean {
    return token === Token.Semicolon || token === Token.OpenBrace;
}

function kindWith(kind: Group['kind'], token: Token, index: number): Group['kind'] {
    const startsValue =
        !isWordOrKeyword(token) && token !== Token.Ellipsis && token !== Token.Scope && token !== Token.OpenBracket;
    const onlyInValue = token === Token.Arrow || token === Token.Dot || token === Token.Sign || token === Token.Statement;
    if (kind === PartKind.Arguments || onlyInValue || (index === 0 && startsValue)) {
        return PartKind.Arguments;
    }
    return index === 0 && isWord(token) ? kind : PartKind.Parameters;
}

/** Skips template arguments, starting at `<`. If that has no closing `>`, the lexer stays where it is. */
export function skipAngles(lexer: Lexer, indent: number): boolean {
    const start = lexer.mark();
    let depth = 0;
    for (let count = 0; count < MAX_ANGLE_TOKENS && depth < MAX_ANGLE_DEPTH; count++) {
        const { token, text } = lexer;
        if (token === Token.OpenParen || token === Token.OpenBracket) {
            if (skipGroup(lexer, indent).isCut) {
                break;
            }
        } else if (token === Token.OpenBrace && lexer.start === lexer.previousEnd && lexer.previous !== Token.CloseParen) {
            skipBody(lexer, indent);
        } else if (endsStatement(token) || token === Token.End || token === Token.CloseBrace || token === Token.CloseParen) {
            break;
        } else {
            const compares = depth > 0 && lexer.start > lexer.previousEnd && codeAt(text, lexer.end) === Char.Space;
            depth +=
                token === Token.Greater ? -1 : token === Token.Less && (!compares || lexer.previous === Token.Template) ? 1 : 0;
            lexer.next();
            if (depth === 0) {
                return true;
            }
        }
    }
    lexer.reset(start);
    return false;
}

/** Skips an expression, up to the next comma or the end of the declaration. */
export function skipExpression(lexer: Lexer, indent: number, hasTemplates: boolean): void {
    for (;;) {
        switch (lexer.token) {
            case Token.Comma:
            case Token.Semicolon:
            case Token.CloseBrace:
            case Token.CloseParen:
            case Token.End:
                return;
            case Token.OpenBrace:
                skipBody(lexer, indent);
                break;
            case Token.OpenParen:
            case Token.OpenBracket:
                if (skipGroup(lexer, indent).isCut) {
                    return;
                }
                break;
            default: {
                if (startsNextDeclaration(lexer, indent)) {
                    return;
                }
                const mayBeTemplate = hasTemplates && lexer.at(Token.Less) && lexer.start === lexer.previousEnd;
                if (!mayBeTemplate || !skipAngles(lexer, indent)) {
                    lexer.next();
                }
            }
        }
    }
}

/** Whether a declaration that has not ended is followed by another, as when it is half typed. */
export function startsNextDeclaration(lexer: Lexer, indent: number): boolean {
    if (!lexer.isOutdented(indent)) {
        return false;
    }
    const { token } = lexer;
    const isKeyword = isWordOrKeyword(token) && !isWord(token);
    const continues =
        token === Token.Statement || token === Token.TypeOf || token === Token.Qualifier || token === Token.Attribute;
    return (isKeyword && !continues) || startsDefinition(lexer.text, lexer.start);
}

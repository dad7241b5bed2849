import { Char, codeAt, indentAt, letterOf, skipBlanks, skipCLiteral, skipComment } from '../../reading/characters';
import { matchAt, matchesAt } from '../../scanning/matching';
import type { Lexer } from './lexer';
import { Conditional } from './preprocessor';
import { Token } from './tokens';

const STATEMENT = /(?:if|else|for|while|do|switch|case|default|return|goto|catch|try)\b/;
/** Matches the head of a function: a type and a name, or a qualified name, followed by parameters and a body. */
const FUNCTION_HEADER = /[\w:<>,~*&\s]{0,200}[\w>*&][\s*&:]+~?\w+\s*\([^;{}]{0,600}\)[\w\s]{0,60}\{/;
const OBJECTIVE_C_HEADER = /[-+][ \t]*\(|@(?:end|interface|implementation)\b/;
const DEFINITION = new RegExp(`(?!${STATEMENT.source})(?=\\w)${FUNCTION_HEADER.source}|${OBJECTIVE_C_HEADER.source}`, 'y');
const LABEL = /\w+[ \t]*:(?!:)|case\b/y;
const ACCESS_LABEL = /(?:public|protected|private)\b/y;
const BEFORE_BLANK_LINE = /[ \t]*\n[ \t]*\n/y;
const NEXT_LINE_AT_MARGIN = /\n(?=[^\s#])/g;
// Bodies are most of a file, and a regexp passes over plain code several times faster than a loop.
const PLAIN_CODE = /[^{}/"'#]*/y;
const PLAIN_INDENTED_CODE = /[^{}/"'#\n]*(?:\n[ \t][^{}/"'#\n]*){0,100}/y;
const PLAIN_CODE_IN_LINE = /[^{}/"'#\n]*/y;

/** Whether what starts at an offset cannot be part of a body or an expression. */
export function startsDefinition(text: string, offset: number): boolean {
    return matchesAt(DEFINITION, text, offset);
}

/** Moves a lexer from an opening brace to the token after its closing brace. `indent` is that of the definition's first line. */
export function skipBody(lexer: Lexer, indent: number): void {
    const { enclosure, indent: braceIndent } = lexer;
    lexer.enclosure = lexer.end;
    lexer.end = Math.min(findEnd(lexer, Math.min(indent, braceIndent)), lexer.limit);
    lexer.token = Token.CloseBrace;
    lexer.enclosure = enclosure;
    lexer.next();
}

/** Where a body would end if indentation were all that counted. */
interface Outdent {
    end: number;
    conditional: Conditional | undefined;
}

function findEnd(lexer: Lexer, indent: number): number {
    const { text, limit, lenient } = lexer;
    let depth = 1;
    let outdent: Outdent | undefined;
    let offset = lexer.end;
    const plain = !lenient ? PLAIN_CODE : indent === 0 ? PLAIN_INDENTED_CODE : PLAIN_CODE_IN_LINE;
    scan: while (matchesAt(plain, text, offset) && (offset = plain.lastIndex) < limit) {
        switch (codeAt(text, offset)) {
            case Char.OpenBrace:
                depth++;
                offset++;
                break;
            case Char.CloseBrace:
                if (--depth === 0) {
                    return lenient ? endDespiteSurplusBrace(lexer, offset + 1, indent) : offset + 1;
                }
                offset++;
                break;
            case Char.Slash:
                offset = Math.max(offset + 1, skipComment(text, offset));
                break;
            case Char.Quote:
            case Char.Apostrophe:
                offset = skipCLiteral(text, offset);
                break;
            case Char.Hash:
                offset = lexer.preprocessor.read(offset, lexer);
                break;
            case Char.LineFeed:
                if (lenient && indentAt(text, offset + 1) <= indent) {
                    const first = skipBlanks(text, offset + 1);
                    const closes = codeAt(text, first) === Char.CloseBrace;
                    const closesOuter = closes && indentAt(text, offset + 1) < indent && (outdent !== undefined || depth > 1);
                    const isDefinition = startsDefinition(text, first) || matchesAt(ACCESS_LABEL, text, first);
                    if (closes || isDefinition || (letterOf(text.charCodeAt(first)) && !matchesAt(LABEL, text, first))) {
                        const end = closes && !closesOuter ? first + 1 : lastCodeBefore(text, offset);
                        outdent ??= { end, conditional: lexer.conditional };
                    }
                    // Once the search for one body's end has reached the end of the text, it is not tried again, since it would
                    // only fail again.
                    const endsParagraph = closes && depth > 1 && matchesAt(BEFORE_BLANK_LINE, text, first + 1);
                    if (isDefinition || closesOuter || endsParagraph || (outdent && lexer.unbalanced)) {
                        break scan;
                    }
                }
                offset++;
        }
    }
    if (offset >= limit) {
        lexer.noteLoneBrace();
    }
    if (outdent) {
        lexer.conditional = outdent.conditional;
    }
    return outdent?.end ?? lastCodeBefore(text, limit);
}

/**
 * Handles a definition at the margin that an indented brace has closed. If the next brace is at the margin and has nothing to
 * close, the definition really ends there.
 */
function endDespiteSurplusBrace(lexer: Lexer, end: number, indent: number): number {
    const { text } = lexer;
    const isIndented = codeAt(text, end - 2) === Char.Space || codeAt(text, end - 2) === Char.Tab;
    if (indent > 0 || lexer.depth > 0 || !isIndented || codeAt(text, skipBlanks(text, end)) !== Char.LineFeed) {
        return end;
    }
    const margin = (matchAt(NEXT_LINE_AT_MARGIN, text, end)?.index ?? text.length) + 1;
    return codeAt(text, margin) === Char.CloseBrace && margin < lexer.limit ? margin + 1 : end;
}

function lastCodeBefore(text: string, offset: number): number {
    let end = offset;
    while (codeAt(text, end - 1) <= Char.Space) {
        end--;
    }
    return end;
}

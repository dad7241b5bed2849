import { DOLLAR_SPELLING } from '../../reading/spelling';
import { PiecewiseLanguage, SLASH_COMMENTS } from '../language';
import { Dialect } from './dialect';
import { readerOf } from './file-reader';
import { cLiterals } from './literals';
import { quickLocals } from './quick-locals';
import { C_WORDS } from './reserved-words';
import { cScopes } from './scopes';
import { C_KEYWORDS, Keywords } from './tokens';

const dialect: Dialect = { keywords: new Keywords(C_KEYWORDS), hasAngles: false, hasClasses: false, hasAtWords: false };

export const c: PiecewiseLanguage = {
    id: 'c',
    extensions: ['.c', '.h'],
    grammar: 'tree-sitter-c/tree-sitter-c.wasm',
    parameterStyle: 'declarator',
    scopes: cScopes,
    quickLocals,
    spelling: DOLLAR_SPELLING,
    literals: cLiterals,
    reservedWords: C_WORDS,
    comments: SLASH_COMMENTS,
    readPieces: readerOf(dialect)
};

const COMMENT_OR_STRING = /\/\*[^]*?(?:\*\/|$)|\/\/.*|"(?:[^"\\\n]|\\.)*"?/;
const FOR_ANOTHER_COMPILER = /#[ \t]*if.{0,80}__(?:cplusplus|OBJC__)\b\)?[ \t]*\n[^]*?(?:#[ \t]*e(?:ndif|lse)|$)/;
const NOT_CODE = new RegExp(`${COMMENT_OR_STRING.source}|${FOR_ANOTHER_COMPILER.source}`, 'g');

/**
 * Whether a pattern matches outside comments, strings, and the parts that a C compiler would skip. The plain text is tested
 * first, since most headers do not match at all.
 */
export function hasCode(text: string, pattern: RegExp): boolean {
    return pattern.test(text) && pattern.test(text.replace(NOT_CODE, ''));
}

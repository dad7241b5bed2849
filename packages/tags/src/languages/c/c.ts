import { PiecewiseLanguage, SLASH_COMMENTS } from '../language';
import { Dialect } from './dialect';
import { readFile } from './file-reader';
import { C_KEYWORDS, Keywords } from './tokens';

const dialect: Dialect = { keywords: new Keywords(C_KEYWORDS), hasAngles: false, hasClasses: false, hasAtWords: false };

export const c: PiecewiseLanguage = {
    id: 'c',
    extensions: ['.c', '.h'],
    grammar: 'tree-sitter-c/tree-sitter-c.wasm',
    parameterStyle: 'declarator',
    comments: SLASH_COMMENTS,
    readPieces: (source, parser) => readFile(source, parser, dialect)
};

/** The code of a text, for telling its language: without comments, and without what only a C++ compiler would see. */
export function codeOf(text: string): string {
    return text.replace(
        /\/\*[^]*?(?:\*\/|$)|\/\/.*|"(?:[^"\\\n]|\\.)*"?|#[ \t]*if.{0,80}__(?:cplusplus|OBJC__)\b\)?[ \t]*\n[^]*?(?:#[ \t]*e(?:ndif|lse)|$)/g,
        ''
    );
}

import { DOLLAR_SPELLING } from '../../reading/spelling';
import { hasCode } from '../c/c';
import { readerOf } from '../c/file-reader';
import { cLiterals } from '../c/literals';
import { C_WORDS, CPP_WORDS, withObjcWords } from '../c/reserved-words';
import { ExtendedDialect } from '../c/scope-reader';
import { C_KEYWORDS, Keywords } from '../c/tokens';
import { cpp, cppDialect } from '../cpp/cpp';
import { readCppDeclaration } from '../cpp/cpp-declarations';
import { CommentSyntax, PiecewiseLanguage, SLASH_COMMENTS } from '../language';
import { readObjcDeclaration } from './objc-declarations';

/** Macros for availability and export stand on the lines before an `@interface`. */
const comments: CommentSyntax = { ...SLASH_COMMENTS, between: /^[A-Z][A-Z\d_]+(\(.*\))?$/ };

const AT_LINE = /@(?:interface|protocol|class|implementation|import)\b/;
/** Every header is searched for Objective-C, and these plain texts are several times quicker to rule out than a regexp. */
const AT_LINE_STARTS = ['@int', '@prot', '@cla', '@imp'];
const IMPORT = /import(?<=#[ \t]*import)[ \t]*</;

function hasAtLine(text: string): boolean {
    return AT_LINE_STARTS.some(start => text.includes(start)) && hasCode(text, AT_LINE);
}

const dialect: ExtendedDialect = {
    keywords: new Keywords(C_KEYWORDS),
    hasAngles: true,
    hasClasses: false,
    hasAtWords: true,
    readOwn: readObjcDeclaration
};

const withCpp: ExtendedDialect = {
    ...cppDialect,
    hasAtWords: true,
    readOwn: (reader, scope, start) => readObjcDeclaration(reader, scope) || readCppDeclaration(reader, scope, start)
};

export const objc: PiecewiseLanguage = {
    id: 'objective-c',
    names: ['objc', 'objectivec'],
    extensions: ['.m', '.h'],
    grammar: 'tree-sitter-objc/tree-sitter-objc.wasm',
    parameterStyle: 'declarator',
    family: 'c',
    spelling: DOLLAR_SPELLING,
    reservedWords: withObjcWords(C_WORDS),
    literals: cLiterals,
    comments,
    recognizes: text => hasAtLine(text) || hasCode(text, IMPORT),
    readPieces: readerOf(dialect)
};

export const objcpp: PiecewiseLanguage = {
    id: 'objective-cpp',
    names: ['objcpp', 'objc++'],
    dialectOf: objc.id,
    extensions: ['.mm', '.h'],
    grammar: cpp.grammar,
    parameterStyle: 'declarator',
    family: 'c',
    spelling: DOLLAR_SPELLING,
    reservedWords: withObjcWords(CPP_WORDS),
    literals: cLiterals,
    comments,
    recognizes: text => hasAtLine(text) && !!cpp.recognizes?.(text),
    readPieces: readerOf(withCpp)
};

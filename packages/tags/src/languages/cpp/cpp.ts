import { DOLLAR_SPELLING } from '../../reading/spelling';
import { hasCode } from '../c/c';
import { readerOf } from '../c/file-reader';
import { cLiterals } from '../c/literals';
import { CPP_WORDS } from '../c/reserved-words';
import { ExtendedDialect } from '../c/scope-reader';
import { C_KEYWORDS, Keywords, Token } from '../c/tokens';
import { PiecewiseLanguage, SLASH_COMMENTS } from '../language';
import { readCppDeclaration, readModuleLine } from './cpp-declarations';
import { cppScopes } from './scopes';

export const cppDialect: ExtendedDialect = {
    keywords: new Keywords([
        // `final` and `override` can be names too, so they count as macros, which a declaration can do without.
        [Token.Reserved, 'final override'],
        [Token.Word, 'restrict'],
        [Token.BaseType, 'bool wchar_t'],
        [Token.TypeOf, 'decltype'],
        [Token.Qualifier, 'typename'],
        [Token.Friend, 'friend'],
        [Token.Specifier, 'virtual mutable consteval constinit export try'],
        [Token.Attribute, 'noexcept throw explicit'],
        [Token.TypeKey, 'class'],
        [Token.Namespace, 'namespace'],
        [Token.Template, 'template'],
        [Token.Operator, 'operator'],
        [Token.Using, 'using'],
        [Token.Access, 'public protected private'],
        [Token.Statement, 'catch new delete nullptr true false'],
        ...C_KEYWORDS
    ]),
    hasAngles: true,
    hasClasses: true,
    hasAtWords: false,
    readLine: readModuleLine,
    readOwn: readCppDeclaration
};

const CPP_LINE = [
    /(?:enum[ \t]+)?class[ \t]+\w/,
    /(?:inline[ \t]+)?namespace(?:[ \t]+\w|\s*\{)/,
    /struct[ \t]+\w+[ \t]*(?:final[ \t]*)?:[ \t]*[A-Za-z_]\w*[^;]{0,200}\{/,
    /~\w+\(\)[ \t]*[;{=]/,
    /template[ \t]*</,
    /using[ \t]+\w/,
    /virtual[ \t]+[\w~]/,
    /(?:public|private|protected):/,
    /#[ \t]*include[ \t]*<(?:\w+|.{1,80}\.hpp)>/
];
const CPP_LINE_START = new RegExp(`(?:^|\\n)[ \\t]*(?:${CPP_LINE.map(pattern => pattern.source).join('|')})`);
/** Matches the colons of a qualified name, but not those between the operands of inline assembly. */
const QUALIFIED_NAME = /::(?<=\w::)[\w~]/;
const OPERATOR = /\boperator(?:[-+*/=<>!]{1,2}|\[\]|\(\)) ?\(/;

export const cpp: PiecewiseLanguage = {
    id: 'cpp',
    names: ['c++'],
    extensions: ['.cpp', '.cc', '.cxx', '.c++', '.hpp', '.hh', '.hxx', '.h++', '.h', '.inl', '.ipp', '.tcc', '.tpp'],
    grammar: 'tree-sitter-cpp/tree-sitter-cpp.wasm',
    parameterStyle: 'declarator',
    scopes: cppScopes,
    family: 'c',
    spelling: DOLLAR_SPELLING,
    literals: cLiterals,
    reservedWords: CPP_WORDS,
    comments: SLASH_COMMENTS,
    recognizes: text =>
        hasCode(text, CPP_LINE_START) || (text.includes('::') && hasCode(text, QUALIFIED_NAME)) || hasCode(text, OPERATOR),
    readPieces: readerOf(cppDialect)
};

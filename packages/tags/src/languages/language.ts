import type { Parser } from 'web-tree-sitter';
import { Literal } from '../literals/literal';
import { SourceText } from '../model/source-text';
import { Tag } from '../model/tag';
import { Spelling } from '../reading/spelling';
import { Rules } from '../reading/tag-reader';
import { ScopeSyntax } from '../scopes/scope-syntax';
import { Local } from '../scopes/scopes';

/** How a parameter is written. `declarator` is C's way, with the name inside the type. */
export type ParameterStyle = 'name: type' | 'name type' | 'type name' | 'declarator';

/** The comment syntax, from which doc comments and region markers are read. */
export interface CommentSyntax {
    /** The signs that open a comment which ends with its line. */
    line: string[];
    block?: [open: string, close: string];
    /** Matches a trimmed line that may stand between a doc comment and its definition, such as an attribute. */
    between?: RegExp;
}

export const SLASH_COMMENTS: CommentSyntax = { line: ['//'], block: ['/*', '*/'] };
export const HASH_COMMENTS: CommentSyntax = { line: ['#'] };

interface LanguageFacts {
    /** The editor's id for the language. */
    id: string;
    /** Further ids under which the editor knows the language. */
    aliases?: string[];
    /** Its other names in mode lines and for `--language`, in lower case. */
    names?: string[];
    /** The id of a language whose name in a mode line also covers this one. */
    dialectOf?: string;
    /** The languages of one family can use each other's definitions. By default, the family is the language's id. */
    family?: string;
    /** The extensions of its files, in lower case and with the dot. */
    extensions: string[];
    /** The whole names of its files, in lower case. */
    fileNames?: string[];
    /** The programs that a shebang may name, without their version. */
    interpreters?: string[];
    parameterStyle: ParameterStyle;
    /** By default, a name has letters, digits and underscores. */
    spelling?: Spelling;
    comments?: CommentSyntax;
    /** Whether the start of a text is clearly in this language. It is asked where languages share an extension. */
    recognizes?(text: string): boolean;
    /** Whether a tag is written to a tags file only with `--declarations`. By default, that holds for prototypes. */
    isOptionalInTagsFile?(tag: Tag): boolean;
    /** Whether a tags file has its includes, which are otherwise left out. */
    includesInTagsFile?: boolean;
}

/** A language whose grammar parses the whole text, and whose rules turn the syntax tree into tags. */
export interface TreeLanguage extends LanguageFacts {
    /** The module path of the grammar's wasm file. */
    grammar: string;
    rules: Rules;
    scopes?: ScopeSyntax;
    /** Blanks what would mislead the grammar or only cost it time. Everything that stays must keep its line and column. */
    mask?: (text: string) => string;
    /** Whether the masked text still has all comments and strings at their offsets, so that they can be read from it. */
    maskKeepsLiterals?: boolean;
    /** Finds the comments and strings of a text, in any order. By default, the grammar finds them. */
    literals?(source: SourceText): Literal[];
    /** What a half-typed line may lack once its brackets are closed, such as ` {}` or `; end`. The likeliest comes first. */
    completions: string[];
}

/** A language in which a lexer cuts the text into declarations, and the grammar parses each of them alone. */
export interface PiecewiseLanguage extends LanguageFacts {
    grammar: string;
    scopes?: ScopeSyntax;
    /** The locals of the function whose name ends at an offset, if they can be told without the grammar. */
    quickLocals?(code: string, nameEnd: number, end: number): Local[] | undefined;
    /** The words that are never names. */
    reservedWords: ReadonlySet<string>;
    /** Reads the tags of a text. With `namesOnly`, it may leave out the parameters of functions. */
    readPieces(source: SourceText, parser: Parser, namesOnly: boolean): Tag[];
    literals(source: SourceText): Literal[];
}

/** A language that has no grammar, and is read by a scanner. */
export interface ScannedLanguage extends LanguageFacts {
    scan(source: SourceText): Tag[];
    literals(source: SourceText): Literal[];
}

export type TagLanguage = TreeLanguage | PiecewiseLanguage | ScannedLanguage;

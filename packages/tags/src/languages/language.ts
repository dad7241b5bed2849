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

/** What doc comments and region markers are read from. */
export interface CommentSyntax {
    /** Opens a comment that ends with its line. */
    line: string[];
    block?: [open: string, close: string];
    /** A trimmed line that may stand between a doc comment and its definition, such as an attribute. */
    between?: RegExp;
}

export const SLASH_COMMENTS: CommentSyntax = { line: ['//'], block: ['/*', '*/'] };
export const HASH_COMMENTS: CommentSyntax = { line: ['#'] };

interface LanguageFacts {
    /** The editor's id for the language. */
    id: string;
    /** Further ids under which the editor knows it. */
    aliases?: string[];
    /** What else mode lines and `--language` call it, in lower case. */
    names?: string[];
    /** The id of a language whose name in a mode line also covers this one. */
    dialectOf?: string;
    /** The languages of one family can use each other's definitions. By default, its id. */
    family?: string;
    /** In lower case, with the dot. */
    extensions: string[];
    /** Whole names, in lower case. */
    fileNames?: string[];
    /** The programs that a shebang may name, without their version. */
    interpreters?: string[];
    parameterStyle: ParameterStyle;
    /** By default, a name has letters, digits and underscores. */
    spelling?: Spelling;
    comments?: CommentSyntax;
    /** Where languages share an extension: whether the start of a text is clearly this one. */
    recognizes?(text: string): boolean;
    /** Whether a tags file has the tag only with `--declarations`. By default, prototypes. */
    isOptionalInTagsFile?(tag: Tag): boolean;
    /** Whether a tags file has its includes, which are otherwise left out. */
    includesInTagsFile?: boolean;
}

/** Its grammar parses the whole text, and rules turn the tree into tags. */
export interface TreeLanguage extends LanguageFacts {
    /** The module path of the grammar's wasm file. */
    grammar: string;
    rules: Rules;
    scopes?: ScopeSyntax;
    /** Takes out what would mislead the grammar or only cost it time. All that stays must keep its line and column. */
    mask?: (text: string) => string;
    /** Whether the masked text has all comments and strings at their offsets, so that they are read from it. */
    maskKeepsLiterals?: boolean;
    /** Finds its comments and strings, in any order. By default, the grammar does. */
    literals?(source: SourceText): Literal[];
    /** What a half-typed line may lack once its brackets are closed, such as ` {}` or `; end`. The likeliest is first. */
    completions: string[];
}

/** A lexical pass cuts the text into declarations, and its grammar parses each alone. */
export interface PiecewiseLanguage extends LanguageFacts {
    grammar: string;
    scopes?: ScopeSyntax;
    /** The locals of the function whose name ends at an offset, if they can be told without the grammar. */
    quickLocals?(code: string, nameEnd: number, end: number): Local[] | undefined;
    /** The words that are never names. */
    reservedWords: ReadonlySet<string>;
    /** With `namesOnly`, it may leave out types and the parameters of functions. */
    readPieces(source: SourceText, parser: Parser, namesOnly: boolean): Tag[];
    literals(source: SourceText): Literal[];
}

/** It has no grammar. */
export interface ScannedLanguage extends LanguageFacts {
    scan(source: SourceText): Tag[];
    literals(source: SourceText): Literal[];
}

export type TagLanguage = TreeLanguage | PiecewiseLanguage | ScannedLanguage;

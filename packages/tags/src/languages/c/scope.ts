import { SourceText } from '../../model/source-text';
import { Protection, Tag } from '../../model/tag';
import { DeclaratorTagger } from './declarator-tagger';
import { Dialect } from './dialect';
import { Lexer } from './lexer';
import { PartReader } from './part-reader';
import { Part } from './parts';

/** A file, a namespace or the body of a type, while its declarations are being read. */
export interface Scope {
    tags: Tag[];
    /** If the scope is the body of a type, the indentation of the type's first line. */
    typeIndent?: number;
    className?: string;
    protection?: Protection;
    /** Whether the scope ends at the current token. Only a scope that can end without a brace has this, as one that `@end` closes. */
    ends?(): boolean;
    oldStyle?: OldStyleHead;
}

/** The start of what may turn out to be an old-style function, such as `int add(a, b)` before `int a; int b; {`. */
export interface OldStyleHead {
    /** The parts before the declaration of the first parameter. */
    parts: Part[];
    name: string;
    /** How many tags the scope had before this head. */
    tagCount: number;
}

/** What the functions that read one part of a declaration need from the `ScopeReader` that calls them. */
export interface Reader {
    readonly source: SourceText;
    readonly lexer: Lexer;
    readonly dialect: Dialect;
    readonly tagger: DeclaratorTagger;
    readonly parts: PartReader;
    /** Reads declarations into a scope, and stops at its closing brace. */
    readScope(scope: Scope): void;
    /** Runs `read` between the current opening brace and its closing brace. Returns false if the closing brace is missing. */
    inBraces(read: () => void, indent?: number): boolean;
    /** Adds the tags of declarations that break off before their semicolon. */
    addUnfinished(scope: Scope, parts: Part[]): void;
}

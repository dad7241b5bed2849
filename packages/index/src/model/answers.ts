import type { Position, Range } from '@ecb/tags/lib/model/tag';
import type { Certainty, Definition, Outside, Place, Ranking } from './definition';

/** What the name at a place may mean. */
export interface NameAtPlace extends Ranking {
    name: string;
    range: Range;
}

/** The symbol that the name at a place stands for, whose references can be listed. */
export interface SymbolAtPlace {
    name: string;
    range: Range;
    /** It is missing if the name is defined outside the tree, or if ECB cannot tell what it means. In the second case, all references are only possible. */
    definition?: Definition;
    outside?: Outside;
}

export const ACCESSES = ['read', 'write', 'call', 'address', 'declaration', 'import'] as const;
/** What a use does with its symbol. A function that is named without a call has its `address` taken. */
export type Access = (typeof ACCESSES)[number];

export interface ReferenceOptions {
    /**
     * Lists what must change together with the name: also the methods that override it or that it overrides, and a type's
     * constructors. Uses under another name are left out.
     */
    isForRename?: boolean;
}

export interface UseCount {
    /** Declarations and imports are not counted. */
    certain: number;
    possible: number;
}

/** The text of a definition. */
export interface Excerpt {
    /** The position of the definition's name in the file's present text. */
    position: Position;
    lines: string[];
    firstLine: number;
    /** Whether the definition has more lines than are given. */
    isCut: boolean;
    /** The part of the definition before its body. */
    head: string;
    doc?: string;
    language?: string;
}

export interface Completions {
    /** The name that a completion replaces. */
    range: Range;
    /** The nearest come first. An item from the index only stands for its name, and its position may be outdated. */
    items: Definition[];
    /** Whether the items are the members of a known type. */
    areMembers: boolean;
    isCut: boolean;
}

/** A name in the code with its type, and with its definition if that is known. */
export interface TypedName {
    name: string;
    type?: string;
    definition?: Definition;
}

/** The context of a place. */
export interface Analysis {
    /** The enclosing tags, outermost first. */
    context: Definition[];
    arguments: Definition[];
    locals: Definition[];
    /** The name at the place, preceded by its receivers: `a`, `b` and `c` for `a.b.c`. */
    prefix: TypedName[];
    assignee?: TypedName;
    /** The function that is being called, and the parameter for the argument at the place. */
    call?: { callee: TypedName; index: number; parameter?: TypedName };
    completions?: Completions;
    /** If this is false, the language has no query of scopes, and only `context` is filled. */
    isFull: boolean;
}

/** Of a line that is longer than this, a hit has only the part around the match. */
export const MAX_HIT_TEXT = 400;

/** A match in a line. */
export interface Hit {
    line: number;
    character: number;
    length: number;
    /** The line, or the part around the match if the line is long. */
    text: string;
    /** The column at which `text` starts. */
    textStart: number;
    /** The start of `text` that belongs to a comment or string which began earlier. */
    lead?: { kind: 'comment' | 'string'; length: number };
    /** A digest of the whole match, if the match reaches beyond `text`. */
    digest?: string;
    /** The name of the tag that encloses the match. */
    enclosing?: string;
    /** The references of a symbol have this field and `access`. Matches of a mere name or pattern have neither. */
    certainty?: Certainty;
    access?: Access;
    /** For an indirect use, the field or the method of a parent or interface that it goes through, such as `Shape.area`. */
    via?: string;
    /** What a new name needs around it, where one word has two meanings. For the variable in `{ size }`, `before` is `size: `. */
    rename?: { before?: string; after?: string };
}

export interface FileHits {
    path: string;
    language?: string;
    hits: Hit[];
    /** Whether the file's path says that it holds tests. Only the references of a symbol have this field. */
    isTest?: boolean;
}

/**
 * The `implementations` of a method override it, those of a type are all its descendants, and those of a field are the functions
 * that are stored in it. `overridden` leads the other way, from a method or from such a function.
 */
// prettier-ignore
export const RELATIONS = [
    'callers', 'callees', 'supertypes', 'subtypes', 'includes', 'includedBy', 'implementations', 'overridden'
] as const;
export type Relation = (typeof RELATIONS)[number];

/** The definitions at a place whose relations the user may want to see. */
export interface Subjects {
    /** A function or a macro, or a field that holds a pointer to a function. */
    function?: Definition;
    type?: Definition;
    file: Definition;
    /** Whether the language's calls are known. */
    hasCalls: boolean;
}

export interface Related {
    definition: Definition;
    /** Where the call, parent or include is written. */
    sites: (Place & { certainty?: Certainty })[];
    /** Whether only the name says that the two definitions belong together. It is the same as a `certainty` of `possible`. */
    isByName?: boolean;
    certainty: Certainty;
    /** The field or the method of a parent or interface that a call goes through, such as `file_operations.read`. */
    via?: string;
    /** Among callers, `address` marks one that only passes the function on, as a callback. */
    access?: Access;
    /** Among callees, it marks a field or a method without a body. Its own callees are its implementations. */
    isIndirect?: boolean;
    /** Whether the definition is outside the tree. Its place is then that of the first site. */
    isMissing?: boolean;
}

export interface RelatedList {
    items: Related[];
    /** Whether the search stopped at a limit, so that there may be more items further away. */
    isCut?: boolean;
}

/** What a definition in a file implements or overrides, and what does so for it. */
export interface Overrides {
    definition: Definition;
    /** The lists are short, and may lack some. The relations `overridden` and `implementations` give all. */
    above: Definition[];
    below: Definition[];
}

/** One function in a chain of calls. */
export interface CallStep {
    definition: Definition;
    /** Where the step before it calls it. The first step has no site. */
    site?: Place;
    via?: string;
    certainty: Certainty;
}

export interface CallPaths {
    /** The shortest chains, those without a doubtful step first. */
    chains: CallStep[][];
    /** Whether a limit has ended the search, so that there may be more chains, or shorter ones. */
    isCut: boolean;
    /** A sentence that says which limit that was. */
    whyCut?: string;
}

/** What a list of definitions without any use cannot know. */
export const UNUSED_CAVEATS =
    'ECB finds no use of these in this tree. They may still be used by other projects, by a framework, through reflection or ' +
    'strings, by a name that a macro puts together, or from another language. Entry points, tests, constructors and methods that ' +
    'override others are left out.';

/** The members that a type has from one of its ancestors. */
export interface Inheritance {
    origin: Definition;
    members: Definition[];
}

import type { Position, Range } from '@ecb/tags/lib/model/tag';
import type { Definition, Place, Ranking } from './definition';

/** What the name at a place may mean. */
export interface NameAtPlace extends Ranking {
    name: string;
    range: Range;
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
}

export interface FileHits {
    path: string;
    language?: string;
    hits: Hit[];
}

export const RELATIONS = ['callers', 'callees', 'supertypes', 'subtypes', 'includes', 'includedBy'] as const;
export type Relation = (typeof RELATIONS)[number];

/** The definitions at a place whose relations the user may want to see. */
export interface Subjects {
    function?: Definition;
    type?: Definition;
    file: Definition;
    /** Whether the language's calls are known. */
    hasCalls: boolean;
}

export interface Related {
    definition: Definition;
    /** Where the call, parent or include is written. */
    sites: Place[];
    /** Whether only the name says that the two definitions belong together. */
    isByName?: boolean;
    /** Whether the definition is outside the tree. Its place is then that of the first site. */
    isMissing?: boolean;
}

export interface RelatedList {
    items: Related[];
    /** Whether the search stopped at a limit, so that there may be more items further away. */
    isCut?: boolean;
}

/** The members that a type has from one of its ancestors. */
export interface Inheritance {
    origin: Definition;
    members: Definition[];
}

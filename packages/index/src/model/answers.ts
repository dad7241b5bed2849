import type { Position, Range } from '@ecb/tags/lib/model/tag';
import type { Definition, Place, Ranking } from './definition';

/** What the name at a place may mean. */
export interface NameAtPlace extends Ranking {
    name: string;
    range: Range;
}

/** The text of a definition. */
export interface Excerpt {
    /** Of its name, as the file is now. */
    position: Position;
    lines: string[];
    firstLine: number;
    /** The definition goes on. */
    isCut: boolean;
    /** The part before its body. */
    head: string;
    doc?: string;
    language?: string;
}

export interface Completions {
    /** The name that a completion replaces. */
    range: Range;
    /** The nearest first. Those of the index only stand for their names, and their positions are unchecked. */
    items: Definition[];
    /** They are the members of a known type. */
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
    /** The name at the place, after those that it is a member of. */
    prefix: TypedName[];
    assignee?: TypedName;
    /** The function that is being called, and the parameter for the argument at the place. */
    call?: { callee: TypedName; index: number; parameter?: TypedName };
    completions?: Completions;
    /** Otherwise the language has no query of scopes, and there is only the context. */
    isFull: boolean;
}

/** Of a longer line, a hit has only the part around the match. */
export const MAX_HIT_TEXT = 400;

/** A match in a line. */
export interface Hit {
    line: number;
    character: number;
    length: number;
    /** The line, or of a long one the part around the match. */
    text: string;
    /** The column at which that starts. */
    textStart: number;
    /** So much of it belongs to a comment or string that began earlier. */
    lead?: { kind: 'comment' | 'string'; length: number };
    /** Of the whole match, if that reaches beyond `text`. */
    digest?: string;
    /** The tag that it is in. */
    enclosing?: string;
}

export interface FileHits {
    path: string;
    language?: string;
    hits: Hit[];
}

export const RELATIONS = ['callers', 'callees', 'supertypes', 'subtypes', 'includes', 'includedBy'] as const;
export type Relation = (typeof RELATIONS)[number];

/** What a reader at a place may want the relations of. */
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
    /** Nothing but the name says that the two belong together. */
    isByName?: boolean;
    /** It is not in the tree, and the place of its definition is that of the first site. */
    isMissing?: boolean;
}

export interface RelatedList {
    items: Related[];
    /** There may be more, further away. */
    isCut?: boolean;
}

/** The members that a type has from one of its ancestors. */
export interface Inheritance {
    origin: Definition;
    members: Definition[];
}

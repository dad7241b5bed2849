/** A position as in the Language Server Protocol: it counts from zero, and its column is in UTF-16 units. */
export interface Position {
    line: number;
    character: number;
}

export interface Range {
    start: Position;
    end: Position;
}

export type TagKind = 'include' | 'module' | 'type' | 'function' | 'variable' | 'macro' | 'section' | 'region';

export type Protection = 'public' | 'protected' | 'package' | 'private';

export interface Parameter {
    /** The name is empty where the source gives only a type. */
    name: string;
    type?: string;
}

/** One definition in a source file. A tree of tags mirrors the nesting of the source. */
export interface Tag {
    /** The name as it is written, without its qualifier. */
    name: string;
    kind: TagKind;
    /** Refines the kind: `class`, `struct`, `enum`, `impl`, `constructor`, `getter`, `constant`, `enumerator` and so on. */
    specifier?: string;
    /** The range of the whole definition. */
    range: Range;
    /** The range of the name. */
    selectionRange: Range;
    /** The type of a member that is defined outside it, such as `Shape` for `Shape::area`, or the receiver of a Go method. */
    owner?: string;
    prototype?: boolean;
    protection?: Protection;
    parents?: string[];
    parameters?: Parameter[];
    type?: string;
    doc?: string;
    children?: Tag[];
}

export type TagDetails = Omit<Tag, 'name' | 'kind' | 'range' | 'selectionRange'>;

/** The tags of one file. */
export interface Outline {
    language: string;
    tags: Tag[];
}

/** Adds those details to a tag that are not empty. An empty list of parameters is kept, because it tells a function from a variable. */
export function withDetails(tag: Tag, details: TagDetails): Tag {
    // The fields are copied one by one, because a loop over the keys would take a tenth of the time of reading a file.
    if (details.specifier) {
        tag.specifier = details.specifier;
    }
    if (details.owner) {
        tag.owner = details.owner;
    }
    if (details.prototype) {
        tag.prototype = details.prototype;
    }
    if (details.protection) {
        tag.protection = details.protection;
    }
    if (details.parents?.length) {
        tag.parents = details.parents;
    }
    if (details.parameters) {
        tag.parameters = details.parameters;
    }
    if (details.type) {
        tag.type = details.type;
    }
    if (details.doc) {
        tag.doc = details.doc;
    }
    if (details.children?.length) {
        tag.children = details.children;
    }
    return tag;
}

export function comparePositions(left: Position, right: Position): number {
    return left.line - right.line || left.character - right.character;
}

/** The end counts as inside, since that is where the cursor rests after typing a definition. */
export function rangeContains(range: Range, position: Position): boolean {
    return comparePositions(range.start, position) <= 0 && comparePositions(position, range.end) <= 0;
}

/** As in the Language Server Protocol: zero-based, with columns in UTF-16 units. */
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
    /** Empty where the source gives only a type. */
    name: string;
    type?: string;
}

/** One definition in a source file. A tree of tags mirrors the nesting of the source. */
export interface Tag {
    /** As written, without its qualifier. */
    name: string;
    kind: TagKind;
    /** Refines the kind: `class`, `struct`, `enum`, `impl`, `constructor`, `getter`, `constant`, `enumerator` and so on. */
    specifier?: string;
    /** The whole definition. */
    range: Range;
    /** The name. */
    selectionRange: Range;
    /** For a member defined outside its type: `Shape` for `Shape::area`, or a Go receiver. */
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

/** Adds the details that say something. An empty list of parameters does: it tells a function from a variable. */
export function withDetails(tag: Tag, details: TagDetails): Tag {
    for (const key in details) {
        const value = details[key as keyof TagDetails];
        if (Array.isArray(value) ? value.length > 0 || key === 'parameters' : value) {
            (tag as unknown as Record<string, unknown>)[key] = value;
        }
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

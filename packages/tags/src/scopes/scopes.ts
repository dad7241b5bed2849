import type { Span } from '../model/source-text';

/**
 * A step from a value to a part of it. `element` leads to what a loop over it gives, `key` to the key of a map, and `content` to what
 * a wrapper such as `Option` holds. The members of a tuple are named by their position, from 0.
 */
export type Step = 'element' | 'key' | 'content' | { member: string };

/** A place where a local gets a value. */
export type Assigned = Pick<Local, 'at' | 'type' | 'value' | 'steps'>;

/** A name that has no tag, because it means something only in a part of one file. */
export interface Local {
    name: string;
    /** An attribute is a member that a method makes by assigning to it, as in `self.size = 0`. */
    role: 'parameter' | 'variable' | 'function' | 'type' | 'attribute';
    /** The offset of the name. */
    at: number;
    /** The span in which the name means this local, unless one with a narrower scope hides it. It includes `at`. */
    scope: Span;
    /** The type as it is written, without the name. For a function it is the result, and for a type parameter the bound. */
    type?: string;
    /** The expression that gives the local its first value. */
    value?: Span;
    /** The steps from the type or value to the local, where a loop or a pattern takes that value apart. */
    steps?: Step[];
    /** For a parameter of an anonymous function, where that function starts and which parameter this is. */
    callback?: { start: number; index: number };
    /** Its further values, in a language in which an assignment looks like a declaration. */
    later?: Assigned[];
}

/** A name that a file takes from a module. */
export interface Import {
    /** The name that the importing file uses, or `*` for everything in the module. */
    name: string;
    /** The offset of the name, or of the module if the name is not written. */
    at: number;
    /** The module as it is written, without quotes. */
    module: string;
    /** The name that the thing has in the module. If this is missing, the import stands for the module itself. */
    original?: string;
    /** The offset of `original`, if it is written apart from the name. */
    originalAt?: number;
    /** Whether the file only hands the name on, as in `export { a } from 'b'`. */
    isExport?: boolean;
}

/** A function, named or not, and the expressions that it returns. */
export interface Returning extends Span {
    results: Span[];
}

/** A test that gives an expression a narrower type in a part of the text. */
export interface Narrowing {
    /** The expression as it is written. */
    subject: string;
    /** The type that is tested for, or else the name of a function whose result type says which that is. */
    test: Span;
    isPredicate: boolean;
    holdsIn: Span[];
}

/** A type that is defined in a function or has no name. With the texts before and after it, it is a definition that could stand alone. */
export interface InnerType extends Span {
    before?: string;
    after?: string;
}

export interface Scopes {
    /** All lists are in the order of the text. */
    locals: Local[];
    imports: Import[];
    /** The last name of each function that is called, and of each type that is constructed. */
    calls: Span[];
    returning?: Returning[];
    narrowings?: Narrowing[];
    innerTypes?: InnerType[];
    /** The offsets of the names that stand where only a type can, in a language in which a type and a value can share a name. */
    typeNames?: number[];
}

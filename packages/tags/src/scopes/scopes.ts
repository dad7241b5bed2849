import type { Span } from '../model/source-text';

/** From a value to a part of it: one of its elements, or a member. */
export type Step = 'element' | { member: string };

/** A name that no tag stands for, since it means something only in a part of one file. */
export interface Local {
    name: string;
    /** An attribute is a member that a method makes by assigning to it, as in `self.size = 0`. */
    role: 'parameter' | 'variable' | 'function' | 'type' | 'attribute';
    /** The offset of the name. */
    at: number;
    /** Where the name means this local, unless one with a narrower scope hides it. It includes `at`. */
    scope: Span;
    /** As written, without the name. For a function, its result; for a type parameter, its bound. */
    type?: string;
    /** The expression that gives it its first value. */
    value?: Span;
    /** From the type or value to the local, where a loop or a pattern takes that apart. */
    steps?: Step[];
    /** For a parameter of an anonymous function: where that starts, and which parameter this is. */
    callback?: { start: number; index: number };
}

/** A name that a file takes from a module. */
export interface Import {
    /** What the file calls it, or `*` for all that the module has. */
    name: string;
    /** The offset of the name, or of the module if the name is not written. */
    at: number;
    /** As written, without quotes. */
    module: string;
    /** What the module calls it. Without this, the name stands for the module itself. */
    original?: string;
    /** The offset of that, where it is written apart from the name. */
    originalAt?: number;
    /** The file only hands it on, as in `export { a } from 'b'`. */
    isExport?: boolean;
}

export interface Scopes {
    /** In the order of the text, as the other lists are. */
    locals: Local[];
    imports: Import[];
    /** The last name of each function that is called, and of each type that is constructed. */
    calls: Span[];
}

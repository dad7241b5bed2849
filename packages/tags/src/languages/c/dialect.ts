import type { Scope, ScopeReader } from './scope-reader';
import { Keywords } from './tokens';

/** What sets C, C++ and Objective-C apart. */
export interface Dialect {
    keywords: Keywords;
    /** Whether `<` after a name opens template arguments or a list of protocols. */
    hasAngles: boolean;
    /** Whether types have constructors and protection, and names have qualifiers. */
    hasClasses: boolean;
    /** Whether `@word`, and a sign at the start of a line, begin a declaration. */
    hasAtWords: boolean;
    /** Reads a declaration that would otherwise pass for a variable, if one starts at the current token. */
    readLine?(reader: ScopeReader, scope: Scope): boolean;
    /** Reads a declaration that C does not have, if one starts at the current token. */
    readOwn?(reader: ScopeReader, scope: Scope, start: number): boolean;
}

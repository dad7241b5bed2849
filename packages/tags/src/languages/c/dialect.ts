import { Keywords } from './tokens';

/** How the tokens and names of C, C++ and Objective-C differ. */
export interface Dialect {
    keywords: Keywords;
    /** Whether `<` after a name opens template arguments or a list of protocols. */
    hasAngles: boolean;
    /** Whether types have constructors and protection, and names have qualifiers. */
    hasClasses: boolean;
    /** Whether `@word`, and a `+` or `-` at the start of a line, begin a declaration. */
    hasAtWords: boolean;
}

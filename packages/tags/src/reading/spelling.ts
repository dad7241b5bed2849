/** How a language writes its names. */
export interface Spelling {
    /** The characters that a name can have besides letters, digits, `_` and `$`. */
    characters: string;
    /** Finds the names and numbers in a run of such characters. */
    readonly pattern: RegExp;
    /** Tells which of the pattern's matches are numbers. By default, those are the ones that start with a digit. */
    number?: RegExp;
}

/** Makes a spelling. In the pattern, `\w` includes the letters of all scripts, and must not stand in a character class. */
export function spelling(characters: string, pattern: RegExp, number?: RegExp): Spelling {
    let compiled: RegExp | undefined;
    return {
        characters,
        number,
        // The pattern is compiled on first use. Each takes a millisecond, which every start would otherwise pay for all
        // languages.
        get pattern(): RegExp {
            return (compiled ??= new RegExp(pattern.source.replaceAll('\\w', '[\\p{L}\\p{M}\\p{Nd}\\p{Nl}_]'), 'gu'));
        }
    };
}

export const PLAIN_SPELLING = spelling('', /\w+/);
export const DOLLAR_SPELLING = spelling('', /(?:\w|\$)+/);

/** How a language writes its names. */
export interface Spelling {
    /** What the pattern must see besides letters, digits, `_` and `$`. */
    characters: string;
    /** Finds the names and numbers in a run of such characters. */
    readonly pattern: RegExp;
    /** Tells which of them are numbers. By default, those that start with a digit. */
    number?: RegExp;
}

/** In the pattern, `\w` takes in the letters of all scripts. It may not stand in a character class. */
export function spelling(characters: string, pattern: RegExp, number?: RegExp): Spelling {
    let compiled: RegExp | undefined;
    return {
        characters,
        number,
        // Each takes a millisecond, which every start would pay for all languages.
        get pattern(): RegExp {
            return (compiled ??= new RegExp(pattern.source.replaceAll('\\w', '[\\p{L}\\p{M}\\p{Nd}\\p{Nl}_]'), 'gu'));
        }
    };
}

export const PLAIN_SPELLING = spelling('', /\w+/);
export const DOLLAR_SPELLING = spelling('', /(?:\w|\$)+/);

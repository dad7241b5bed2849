export function capitalized(text: string): string {
    return text.replace(/\p{L}/u, letter => letter.toUpperCase());
}

type LetterCase = 'upper' | 'eachWord' | 'firstWord' | undefined;

/**
 * Classifies a text's letter case: `MAX_SIZE` is upper, `Max_Size` eachWord and `Max_size` firstWord. A single `M` is taken for
 * the start of a word.
 */
export function caseOf(text: string): LetterCase {
    const words = text.match(/[\p{Lu}\p{Ll}]+/gu) ?? [];
    const capitals = words.map(word => /^\p{Lu}/u.test(word));
    if (/^\p{Lu}{2,}$/u.test(words.join(''))) {
        return 'upper';
    }
    return !capitals[0] ? undefined : words.length > 1 && !capitals.includes(false) ? 'eachWord' : 'firstWord';
}

/** Gives a text a letter case. `isFirst` says that no letter comes before the text. */
export function inCase(text: string, letterCase: LetterCase, isFirst: boolean): string {
    switch (letterCase) {
        case 'upper':
            return text.toUpperCase();
        case 'eachWord':
            return text.replace(/\p{L}+/gu, (word, at: number) => (at > 0 || isFirst ? capitalized(word) : word));
        default:
            return letterCase && isFirst ? capitalized(text) : text;
    }
}

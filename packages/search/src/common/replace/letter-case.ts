export function capitalized(text: string): string {
    return text.replace(/\p{L}/u, letter => letter.toUpperCase());
}

/** `QUEUE` is upper case and `Queue` is capitalized. So is `Q`, which is likelier the start of a word. */
export function caseOf(text: string): 'upper' | 'capitalized' | undefined {
    const letters = text.replace(/[^\p{Lu}\p{Ll}]/gu, '');
    return /^\p{Lu}{2,}$/u.test(letters) ? 'upper' : /^\p{Lu}/u.test(letters) ? 'capitalized' : undefined;
}

/** A letter whose other case has another length, such as ß, stays: the change could not be toggled back. */
function convert(text: string, change: (letter: string) => string): string {
    return [...text].map(letter => (change(letter).length === letter.length ? change(letter) : letter)).join('');
}

const lower = (text: string): string => convert(text, letter => letter.toLowerCase());
const upper = (text: string): string => convert(text, letter => letter.toUpperCase());

export function swapCase(text: string): string {
    return convert(text, letter => (letter === lower(letter) ? upper(letter) : lower(letter)));
}

/** Steps from `word` to `Word` to `WORD` and back. One in mixed case goes to capitals. */
export function nextWordCase(word: string): string {
    if (word === lower(word)) {
        return word.replace(/\p{Ll}/u, upper);
    }
    return word === upper(word) ? lower(word) : upper(word);
}

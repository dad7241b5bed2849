/** A key that sorts as SQLite's NOCASE would sort the name. */
export function sortKeyOf(name: string): string {
    return `${foldCase(name)}\0${name}`;
}

export function nameOfSortKey(key: string): string {
    return key.slice(key.indexOf('\0') + 1);
}

/** Converts only the letters of ASCII to lower case, as SQLite does. */
export function foldCase(name: string): string {
    return /^[ -~]*$/.test(name) ? name.toLowerCase() : name.replace(/[A-Z]+/g, letters => letters.toLowerCase());
}

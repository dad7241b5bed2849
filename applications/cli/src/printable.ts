/**
 * Writes the control characters of a text as `\xNN`. File names and source text may hold line breaks, or escape sequences
 * that a terminal would obey.
 */
export function printable(text: string): string {
    return text.replace(/\p{Cc}/gu, character => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

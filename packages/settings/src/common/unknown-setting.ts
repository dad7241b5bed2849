import { closest, distance } from 'fastest-levenshtein';

const MAX_TYPING_ERRORS = 3;

/** The warning about a name that no setting has. It suggests the known name that was probably meant. */
export function unknownSettingText(name: string, known: string[]): string {
    if (name.startsWith('ecb-')) {
        return `There is no setting ${name}. "Coming from Emacs" in the Help menu says what has its place.`;
    }
    const nearest = closest(name, known);
    return `There is no setting ${name}.${distance(name, nearest) <= MAX_TYPING_ERRORS ? ` Did you mean ${nearest}?` : ''}`;
}

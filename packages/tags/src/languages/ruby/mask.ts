import { blank } from '../../masks/blanking';
import { DelimiterLines } from '../../masks/here-documents';

/** After a half-typed `def` or `.`, the next line's `def` would be a valid method name. */
const BEFORE_DEFINITION = /(?:\bdef|\.)(?=[ \t]{0,20}\n\s{0,200}def )/g;
/** Matches the opener of a here-document. One without `~` or `-` counts only where it cannot be the shift operator. */
const HERE_DOCUMENT = /(?:<<[~-]|(?<=[=(,] ?)<<)(['"]?)([A-Za-z_]\w*)\1/g;

export function maskRuby(text: string): string {
    const delimiters = new DelimiterLines(text);
    // A here-document whose delimiter does not come would take the rest of the file. A plain name stands in for it.
    return text
        .replace(BEFORE_DEFINITION, blank)
        .replace(HERE_DOCUMENT, (opener, _, delimiter: string, start: number) =>
            delimiters.comesFrom(start + 1, delimiter) ? opener : '_'.repeat(opener.length)
        );
}

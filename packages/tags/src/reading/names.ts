import { TagLanguage } from '../languages/language';
import { Span } from '../model/source-text';
import { Letter, letterOf } from './characters';
import { PLAIN_SPELLING } from './spelling';

/** A longer word is data and no name. The limit keeps each search short, however long the line is. */
const MAX_NAME_LENGTH = 500;
const NUMBER = /^\d/;

/** The name that contains an offset or ends at it, as the language's tags would spell it. */
export function nameAt(text: string, offset: number, language: TagLanguage | undefined): Span | undefined {
    const { characters, pattern, number = NUMBER } = language?.spelling ?? PLAIN_SPELLING;
    const matters = (at: number): boolean => letterOf(text.charCodeAt(at)) !== Letter.None || characters.includes(text[at]);
    let [from, to] = [offset, offset];
    while (from > 0 && offset - from <= MAX_NAME_LENGTH && matters(from - 1)) {
        from--;
    }
    while (to < text.length && to - offset <= MAX_NAME_LENGTH && matters(to)) {
        to++;
    }
    const run = text.slice(from, to);
    let name: Span | undefined;
    pattern.lastIndex = 0;
    for (let match = pattern.exec(run); match && from + match.index <= offset; match = pattern.exec(run)) {
        const [start, end] = [from + match.index, from + pattern.lastIndex];
        if (end >= offset && end - start <= MAX_NAME_LENGTH && !number.test(match[0])) {
            name = { start, end };
        }
    }
    return name;
}

/** All names that `nameAt` would find in a text, in order. */
export function namesIn(text: string, language: TagLanguage | undefined): Span[] {
    const { characters, pattern, number = NUMBER } = language?.spelling ?? PLAIN_SPELLING;
    const more = `$${characters.replace(/./g, '\\$&')}\\u0080-\\uffff`;
    // Nearly every run is a plain word, which is one name in any spelling.
    const runs = new RegExp(`([A-Za-z_]\\w*(?![\\w${more}]))|[\\w${more}]+`, 'g');
    const names: Span[] = [];
    for (let run = runs.exec(text); run; run = runs.exec(text)) {
        if (run[0].length > MAX_NAME_LENGTH) {
            continue;
        }
        if (run[1]) {
            names.push({ start: run.index, end: runs.lastIndex });
            continue;
        }
        pattern.lastIndex = 0;
        for (let match = pattern.exec(run[0]); match; match = pattern.exec(run[0])) {
            if (!number.test(match[0])) {
                names.push({ start: run.index + match.index, end: run.index + pattern.lastIndex });
            }
        }
    }
    return names;
}

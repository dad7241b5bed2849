import { nameAt, TagLanguage } from '@ecb/tags';

const DOLLAR = 36;
const WORD_CHARACTERS = Array.from({ length: 128 }, (_, code) => /\w/.test(String.fromCharCode(code)));

/** The offsets at which a name occurs in a text as a whole name, and not as part of a longer one. */
export function occurrencesOf(text: string, name: string, language: TagLanguage | undefined): number[] {
    const offsets: number[] = [];
    // Most spellings join only letters, digits and `$`. Two neighbours in ASCII then tell at once whether they belong together.
    const isPlain = !language?.spelling?.characters && /^[A-Za-z_]\w*$/.test(name);
    const splitsName = (offset: number): boolean => {
        const [before, after] = [text.charCodeAt(offset - 1), text.charCodeAt(offset)];
        if (isPlain && before < 128 && after < 128 && before !== DOLLAR && after !== DOLLAR) {
            return WORD_CHARACTERS[before] && WORD_CHARACTERS[after];
        }
        const span = nameAt(text, offset, language);
        return span ? span.start < offset && offset < span.end : /^\w\w$/.test(text.slice(offset - 1, offset + 1));
    };
    for (let start = name ? text.indexOf(name) : -1; start >= 0; start = text.indexOf(name, start + 1)) {
        if (!splitsName(start) && !splitsName(start + name.length)) {
            offsets.push(start);
        }
    }
    return offsets;
}

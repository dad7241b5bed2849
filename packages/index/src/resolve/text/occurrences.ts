import { nameAt, TagLanguage } from '@ecb/tags';

/** The offsets at which a name occurs in a text as a whole name, and not as part of a longer one. */
export function occurrencesOf(text: string, name: string, language: TagLanguage | undefined): number[] {
    const offsets: number[] = [];
    const splitsName = (offset: number): boolean => {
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

import { ContentsEntry, Section } from './manual-pages';

/** What a word of the query is worth in each place. A page that is about the word comes before any that only mentions it. */
const WEIGHTS = { pageTitle: 60, pageTopics: 40, sectionTitle: 15, mention: 1 };
const MAX_COUNTED_MENTIONS = 8;
/** The words of a question that say nothing about its topic. */
const FILLERS = new Set('a an and are can do does for how i in is it my of on the to what where which why with'.split(' '));

/** The words to look for, in lower case and without the ending of a plural, so that `themes` finds `theme` too. */
export function wordsOf(query: string): string[] {
    const all = query
        .toLowerCase()
        .replace(/\?\s*$/, '')
        .split(/\s+/)
        .filter(Boolean);
    const telling = all.filter(word => !FILLERS.has(word));
    // The manual has British spelling.
    return (telling.length > 0 ? telling : all).map(word =>
        word.replace(/^color(?=(?:s|ed|ing)?$)/, 'colour').replace(/(?<=^[a-z]{2,}[^isu])(?:ies|s)$/, '')
    );
}

/** Finds the sections that have all the words, in any letter case, with the best first. A page's title and topics count as its words. */
export function searchSections(sections: readonly Section[], query: string, contents: readonly ContentsEntry[] = []): Section[] {
    const words = wordsOf(query);
    const scored = sections.flatMap((section, at) => {
        const { title = '', topics = '' } = contents.find(({ page }) => page === section.page) ?? {};
        const isTop = sections[at - 1]?.page !== section.page;
        const scores = words.map(word => {
            const ofPage = Math.max(WEIGHTS.pageTitle * shareOf(word, title), WEIGHTS.pageTopics * shareOf(word, topics));
            const mentions = Math.min(MAX_COUNTED_MENTIONS, section.text.toLowerCase().split(word).length - 1);
            const own =
                WEIGHTS.sectionTitle * shareOf(word, section.title) +
                WEIGHTS.mention * (mentions || Number(section.title.toLowerCase().includes(word)));
            return own > 0 || isTop ? own + ofPage : 0;
        });
        return scores.includes(0) || words.length === 0 ? [] : { section, score: scores.reduce((sum, score) => sum + score, 0) };
    });
    return scored.sort((left, right) => right.score - left.score).map(({ section }) => section);
}

/** How well a title matches a word, from 0 to 1. A whole word matches better than the start of one, and a short title better than a long one. */
function shareOf(word: string, title: string): number {
    const text = title.toLowerCase();
    const pieces = text.split(word);
    const shares = pieces.slice(1).map((after, at) => {
        const isInside = /[\p{L}\p{N}]$/u.test(pieces[at]) || (at > 0 && pieces[at] === '');
        return isInside ? 0 : /^(?:ies|e?s|ing)?(?![\p{L}\p{N}])/u.test(after) ? 1 : 0.4;
    });
    return Math.max(0, ...shares) * (0.75 + 0.25 / text.split(' ').length);
}

export const START_PAGE = 'README.md';

/** A page by its path in the repository, and a heading's anchor in it. */
export interface ManualPlace {
    page: string;
    anchor?: string;
}

export interface ContentsEntry extends ManualPlace {
    title: string;
}

export interface Section extends ContentsEntry {
    text: string;
}

/** The anchor that GitHub gives a heading, so that the same links work there. */
export function anchorOf(heading: string): string {
    return heading
        .trim()
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, '')
        .replaceAll(' ', '-');
}

/** Resolves a link on a page. Returns undefined if the link leaves the manual. */
export function follow(link: string, page: string): ManualPlace | undefined {
    const root = 'https://manual.invalid/';
    const { href, pathname, hash } = new URL(link, root + page);
    return href.startsWith(root)
        ? { page: pathname.slice(1), anchor: decodeURIComponent(hash.slice(1)) || undefined }
        : undefined;
}

/** Reads the manual's contents from the table of pages in the README. */
export function contentsOf(readme: string): ContentsEntry[] {
    const rows = [...readme.matchAll(/^\| \[(.+?)\]\((\S+?\.md)\) \|/gm)];
    return [
        { title: 'Overview', page: START_PAGE },
        ...rows.map(([, title, page]) => ({ title: title.replaceAll('`', ''), page }))
    ];
}

export function sectionsOf(page: string, markdown: string): Section[] {
    const sections: Section[] = [];
    let isCode = false;
    for (const line of markdown.split('\n')) {
        isCode = line.trimStart().startsWith('```') ? !isCode : isCode;
        const title = isCode ? undefined : /^#+ (.+)/.exec(line)?.[1].replace(/`|\[|\]\(.*?\)/g, '');
        if (title) {
            sections.push({ page, title, anchor: anchorOf(title), text: '' });
        } else if (sections.length > 0) {
            sections.at(-1)!.text += `${line}\n`;
        }
    }
    return sections;
}

export function wordsOf(query: string): string[] {
    return query.toLowerCase().split(/\s+/).filter(Boolean);
}

/**
 * Finds the sections that have all the words, in any letter case. They are ranked first by the words in their titles, and then by
 * how often the words occur.
 */
export function searchSections(sections: readonly Section[], query: string): Section[] {
    const words = wordsOf(query);
    const scored = sections.map(section => {
        const [title, text] = [section.title.toLowerCase(), section.text.toLowerCase()];
        const scores = words.map(word => (title.includes(word) ? 10 : 0) + Math.min(5, text.split(word).length - 1));
        return { section, score: scores.includes(0) ? 0 : scores.reduce((sum, score) => sum + score, 0) };
    });
    return scored
        .filter(({ score }) => score > 0)
        .sort((left, right) => right.score - left.score)
        .map(({ section }) => section);
}

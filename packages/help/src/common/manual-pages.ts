/** The page whose tables list the pages of the manual. A link without a page of its own starts from here. */
export const CONTENTS_PAGE = 'README.md';
/** The page at which the manual opens. */
export const TUTORIAL = 'docs/tutorial.md';

/** A page by its path in the repository, and a heading's anchor in it. */
export interface ManualPlace {
    page: string;
    anchor?: string;
}

export interface ContentsEntry extends ManualPlace {
    title: string;
    /** The heading under which the page is listed. */
    group: string;
    /** What the page is about, in a few words. */
    topics: string;
}

export interface Section extends ManualPlace {
    title: string;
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

/** Reads the manual's contents from the tables of pages in the README, which itself comes last. */
export function contentsOf(readme: string): ContentsEntry[] {
    const entries = sectionsOf(CONTENTS_PAGE, readme).flatMap(({ title: group, text }) =>
        [...text.matchAll(/^\| \[(.+?)\]\((\S+?\.md)\) \| (.*) \|$/gm)].map(([, title, page, topics]) => ({
            title: title.replaceAll('`', ''),
            page,
            group,
            topics
        }))
    );
    const topics = 'How to install and start ECB, its limits and its figures';
    return [...entries, { title: 'About ECB', page: CONTENTS_PAGE, group: entries.at(-1)?.group ?? '', topics }];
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

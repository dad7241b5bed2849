import { wordsOf } from '../../common/manual-search';

const HIGHLIGHT = 'ecb-manual-match';

/** Highlights the query's words in a page. Returns the element that holds the first of them after the heading. */
export function markWords(article: HTMLElement, query: string, heading?: HTMLElement): HTMLElement | undefined {
    const words = wordsOf(query);
    const ranges: Range[] = [];
    const walker = document.createTreeWalker(article, NodeFilter.SHOW_TEXT);
    while (words.length > 0 && walker.nextNode()) {
        const node = walker.currentNode;
        const text = node.textContent!.toLowerCase();
        for (const word of text.length === node.textContent!.length ? words : []) {
            for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
                const range = new Range();
                range.setStart(node, at);
                range.setEnd(node, at + word.length);
                ranges.push(range);
            }
        }
    }
    // Older browsers lack `CSS.highlights`.
    (CSS.highlights as unknown as Map<string, Highlight> | undefined)?.set(HIGHLIGHT, new Highlight(...ranges));
    const first = ranges.find(
        ({ startContainer }) => !heading || heading.compareDocumentPosition(startContainer) & Node.DOCUMENT_POSITION_FOLLOWING
    );
    return first?.startContainer.parentElement ?? undefined;
}

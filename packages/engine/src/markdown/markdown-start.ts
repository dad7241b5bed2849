import { element, isHeading, MarkdownElement, MarkdownNode, textOf } from './markdown-node';

/** The start is looked for in this many lines. */
export const START_LINES = 400;
const ENOUGH_CHARACTERS = 500;
const MAX_CHARACTERS = 1200;
const MAX_BLOCKS = 4;
const MAX_ITEMS = 6;
/** A shorter text beside a picture is mostly a caption or the name of a sponsor. */
const MAX_CAPTION = 120;
const CONTAINERS = new Set(['div', 'figure']);
const BLOCKS = /^(h[1-6]|p|div|figure|blockquote|ul|ol|dl|pre|table|details|hr)$/;

/** The title and the first paragraphs of a document, without its pictures, badges, rows of links and table of contents. */
export function startOf(nodes: readonly MarkdownNode[]): MarkdownElement[] {
    const blocks = blocksOf(nodes);
    const start = firstOf(blocks.filter(block => isHeading(block) || !isCaption(block)));
    return start.every(isHeading) ? firstOf(blocks) : start;
}

function isCaption(block: MarkdownElement): boolean {
    const hasPicture = (node: MarkdownNode): boolean =>
        typeof node !== 'string' && (node.tag === 'img' || node.children.some(hasPicture));
    const { length } = textOf(block).replace(/\s+/g, ' ').trim();
    return length > 0 && length < MAX_CAPTION && hasPicture(block);
}

function firstOf(blocks: readonly MarkdownElement[]): MarkdownElement[] {
    const start: MarkdownElement[] = [];
    let title: MarkdownElement | undefined;
    let length = 0;
    for (const block of blocks) {
        const node = withoutPictures(block);
        const { length: added } = textOf(node).trim();
        const isBlank = added === 0 && block.children.every(child => typeof child === 'string');
        if (!isBlank && start.length > 1 && endsInColon(start.at(-1)) && !isProse(node, start.at(-1))) {
            start.pop();
        }
        if (isHeading(node)) {
            if (length >= ENOUGH_CHARACTERS / 5) {
                break;
            }
            if (!title && start.length === 0 && /^h[12]$/.test(node.tag)) {
                title = added > 0 ? node : titleFromLogo(block);
            }
        } else if (isProse(node, start.at(-1))) {
            const isIntroduced = endsInColon(start.at(-1));
            if (start.length >= MAX_BLOCKS || (length >= ENOUGH_CHARACTERS && !isIntroduced)) {
                break;
            }
            start.push(shortened(node));
            length += added;
        }
    }
    // A last sentence such as "Install it with:" would announce something that is not shown.
    if (start.length > 1 && endsInColon(start.at(-1))) {
        start.pop();
    }
    return title ? [title, ...start] : start;
}

/** Takes the blocks out of their containers, and makes paragraphs of the text between them. */
function blocksOf(nodes: readonly MarkdownNode[]): MarkdownElement[] {
    const blocks: MarkdownElement[] = [];
    let loose: MarkdownElement | undefined;
    for (const node of nodes) {
        if (typeof node === 'string' || !BLOCKS.test(node.tag)) {
            if (!loose) {
                blocks.push((loose = element('p')));
            }
            loose.children.push(node);
        } else {
            const holdsBlocks =
                node.tag === 'p' && node.children.some(child => typeof child !== 'string' && BLOCKS.test(child.tag));
            (CONTAINERS.has(node.tag) || holdsBlocks ? blocksOf(node.children) : [node]).forEach(block => blocks.push(block));
            loose = undefined;
        }
    }
    return blocks;
}

function withoutPictures(node: MarkdownElement): MarkdownElement {
    const children = node.children
        .map(child => (typeof child === 'string' ? child : withoutPictures(child)))
        .filter(child => typeof child === 'string' || child.tag === 'br' || child.tag === 'input' || textOf(child).trim());
    const hasText = (child: MarkdownNode): boolean => textOf(child).trim() !== '';
    const isBreakAtEdge = (child: MarkdownNode, index: number): boolean =>
        typeof child !== 'string' && child.tag === 'br' && (index < first || index > last);
    const [first, last] = [children.findIndex(hasText), children.findLastIndex(hasText)];
    const attributes = { ...node.attributes };
    delete attributes.align;
    return { ...node, attributes, children: children.filter((child, index) => !isBreakAtEdge(child, index)) };
}

function titleFromLogo(heading: MarkdownElement): MarkdownElement | undefined {
    const altOf = (node: MarkdownNode): string =>
        typeof node === 'string' ? '' : (node.attributes.alt ?? node.children.map(altOf).find(Boolean) ?? '');
    const name = altOf(heading).replace(/\s+logo$/i, '');
    return name && !/^logo$/i.test(name) ? element(heading.tag, [name]) : undefined;
}

/** Whether a block says something in words of its own. A list or a block of code counts only if a sentence has introduced it. */
function isProse(node: MarkdownElement, previous: MarkdownElement | undefined): boolean {
    const outsideLinks = (each: MarkdownNode): string =>
        typeof each === 'string' ? each : each.tag === 'a' ? '' : each.children.map(outsideLinks).join('');
    const letters = (text: string): number => text.match(/\p{L}/gu)?.length ?? 0;
    const isKind = ['ul', 'ol', 'pre'].includes(node.tag) ? endsInColon(previous) : ['p', 'blockquote'].includes(node.tag);
    return isKind && !node.attributes['data-alert'] && letters(outsideLinks(node)) * 3 > letters(textOf(node));
}

function endsInColon(node: MarkdownElement | undefined): boolean {
    return node?.tag === 'p' && textOf(node).trimEnd().endsWith(':');
}

function shortened(node: MarkdownElement): MarkdownElement {
    const items = node.children.filter(child => typeof child !== 'string' && child.tag === 'li');
    const children = items.length > MAX_ITEMS ? [...items.slice(0, MAX_ITEMS), element('li', ['…'])] : node.children;
    let left = MAX_CHARACTERS;
    const cut = (nodes: MarkdownNode[]): MarkdownNode[] =>
        nodes.flatMap((each): MarkdownNode[] => {
            if (left < 0) {
                return [];
            }
            if (typeof each !== 'string') {
                return [{ ...each, children: cut(each.children) }];
            }
            left -= each.length;
            return [left < 0 ? `${each.slice(0, left).replace(/\s\S{0,30}$/, '')} …` : each];
        });
    return { ...node, children: cut(children) };
}

import markdownit from 'markdown-it';
import * as emoji from 'markdown-it-emoji';
import { frontMatterOf } from './front-matter';
import { HtmlReader } from './html-reader';
import { inParts } from './long-blocks';
import { element, isHeading, MarkdownElement, MarkdownNode, Steps } from './markdown-node';
import { TreeBuilder } from './tree-builder';

/** A longer text is not rendered. The first pass over a text cannot pause, and at this length it takes about 50 ms. */
export const MAX_MARKDOWN_LENGTH = 500_000;
/** A longer paragraph is shown as plain text, because it is parsed and laid out in one piece. */
const MAX_PARAGRAPH_LENGTH = 30_000;

type Token = ReturnType<markdownit['parse']>[number];

let parsers: { blocks: markdownit; phrases: markdownit } | undefined;

/** The blocks are found in one quick pass. The text in each, which takes most of the time, is then parsed in a step of its own. */
function createParsers(): NonNullable<typeof parsers> {
    const [blocks, phrases] = [markdownit({ html: true }), markdownit({ html: true, linkify: true })];
    blocks.core.ruler.enableOnly(['normalize', 'block']);
    // Without `shortcuts`, `:)` stays as it is. Without `fuzzyLink`, a file name such as `setup.py` is not taken for a host.
    phrases.use(emoji.full, { shortcuts: {} }).linkify.set({ fuzzyLink: false, fuzzyEmail: false });
    // `targetOf` judges each address later, in the same way for Markdown and for HTML.
    blocks.validateLink = phrases.validateLink = () => true;
    return { blocks, phrases };
}

/** Reads GitHub's dialect of Markdown into a tree that is safe to show. Blocks that start after `lastLine` are left out. */
export function* readMarkdown(source: string, lastLine = Infinity): Steps<MarkdownNode[]> {
    const text = source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    const front = frontMatterOf(text);
    const body = front ? '\n'.repeat(front.lines) + text.split('\n').slice(front.lines).join('\n') : text;
    const { children } = yield* new MarkdownReader().read(body, lastLine);
    const nodes = front ? [front.node, ...children] : children;
    nameHeadings(nodes, new Map());
    return nodes.flatMap(inParts);
}

class MarkdownReader {
    protected readonly parsers = (parsers ??= createParsers());
    protected readonly builder = new TreeBuilder();
    protected readonly html = new HtmlReader(this.builder, text =>
        text.replace(/&#?\w{1,32};/g, entity => this.parsers.blocks.utils.unescapeAll(entity))
    );
    /** The first pass puts the definitions of reference links here. */
    protected readonly environment = {};

    *read(text: string, lastLine: number): Steps<MarkdownElement> {
        for (const token of this.parsers.blocks.parse(text, this.environment)) {
            if (token.map && token.map[0] > lastLine) {
                break;
            }
            yield* this.add(token);
        }
        return this.builder.root;
    }

    protected *add(token: Token): Steps<void> {
        yield;
        const { builder } = this;
        const { type, content } = token;
        const line = token.map?.[0];
        if (type === 'inline' && content.length > MAX_PARAGRAPH_LENGTH) {
            builder.add(content);
        } else if (type === 'inline') {
            for (const child of this.parsers.phrases.parseInline(content, this.environment)[0].children ?? []) {
                yield* this.add(child);
            }
        } else if (type === 'html_block' || type === 'html_inline') {
            yield* this.html.read(content, line);
        } else if (token.hidden) {
            // The paragraphs of a list without blank lines have no elements.
        } else if (token.nesting > 0) {
            builder.start(opened(token));
        } else if (token.nesting < 0) {
            finish(builder.endMarkdown());
        } else {
            builder.add(leafOf(token));
        }
    }
}

function opened(token: Token): MarkdownElement {
    const node = { ...element(token.tag), line: token.map?.[0] };
    for (const [name, value] of token.attrs ?? []) {
        if (name === 'href') {
            node.address = value;
        } else if (name === 'style') {
            node.attributes.align = value.replace('text-align:', '');
        } else {
            node.attributes[name] = String(value);
        }
    }
    return node;
}

function leafOf(token: Token): MarkdownNode {
    const { content } = token;
    switch (token.type) {
        case 'fence':
        case 'code_block':
            return {
                ...element('pre', [content.replace(/\n$/, '')]),
                line: token.map?.[0],
                language: /[\w+#-]+/.exec(token.info)?.[0].toLowerCase() ?? ''
            };
        case 'code_inline':
            return element('code', [content]);
        case 'image': {
            const alt = (token.children ?? []).map(child => child.content).join('');
            const title = token.attrGet('title');
            return { ...element('img'), attributes: title ? { alt, title } : { alt }, address: token.attrGet('src') ?? '' };
        }
        case 'hardbreak':
        case 'hr':
            return { ...element(token.tag), line: token.map?.[0] };
        case 'emoji':
            return { ...element('span', [content]), attributes: { 'data-emoji': token.markup } };
        case 'softbreak':
            return '\n';
        default:
            return content;
    }
}

/** Turns `- [x] Done` into a task, and `> [!NOTE]` into an alert. */
function finish(node: MarkdownElement): void {
    const [first] = node.children;
    const { children } = typeof first === 'object' && first.tag === 'p' ? first : node;
    const text = typeof children[0] === 'string' ? children[0] : '';
    const task = node.tag === 'li' && /^\[([ xX])\]\s/.exec(text);
    const alert = node.tag === 'blockquote' && /^\[!(note|tip|important|warning|caution)\](\n|$)/i.exec(text);
    if (task) {
        const attributes = { type: 'checkbox', disabled: '', ...(task[1] !== ' ' && { checked: '' }) };
        children.splice(0, 1, { ...element('input'), attributes }, text.slice(task[0].length));
        node.attributes.class = 'ecb-markdown-task';
    } else if (alert) {
        const kind = alert[1].toLowerCase();
        children[0] = text.slice(alert[0].length);
        node.children.unshift(element('p', [kind[0].toUpperCase() + kind.slice(1)]));
        node.attributes['data-alert'] = kind;
    }
}

/** In the name of a heading, an emoji counts as it was written. */
function wordsOf(node: MarkdownNode): string {
    return typeof node === 'string' ? node : (node.attributes['data-emoji'] ?? node.children.map(wordsOf).join(''));
}

/** Gives each heading the name by which GitHub's links lead to it. A repeated name gets a number. */
function nameHeadings(nodes: readonly MarkdownNode[], counts: Map<string, number>): void {
    for (const node of nodes.filter(each => typeof each !== 'string')) {
        if (isHeading(node)) {
            const name = wordsOf(node)
                .trim()
                .toLowerCase()
                .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
                .replace(/ /g, '-');
            const count = counts.get(name) ?? 0;
            counts.set(name, count + 1);
            node.attributes['data-heading'] = count ? `${name}-${count}` : name;
        } else {
            nameHeadings(node.children, counts);
        }
    }
}

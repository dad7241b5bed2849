import { Disposable, URI } from '@theia/core';
import { locationOf } from '../../common/location';
import { LinkTarget, targetOf } from '@ecb/engine/lib/markdown/link-target';
import { MarkdownElement, MarkdownNode, Steps, textOf } from '@ecb/engine/lib/markdown/markdown-node';
import { START_LINES, startOf } from '@ecb/engine/lib/markdown/markdown-start';
import { MAX_MARKDOWN_LENGTH, readMarkdown } from '@ecb/engine/lib/markdown/read-markdown';
import { MarkdownImages } from './markdown-images';
import { MarkdownServices } from './markdown-services';
import { runSteps } from './run-steps';

/** From this length on, the browser lays out only the blocks that are in view. */
const LONG_TEXT = 40_000;
/** About how many pixels a line of the source takes on the page. */
const LINE_HEIGHT = 24;
/** A grammar can take very long over one long line, so a block that has such a line stays plain. */
const MAX_COLOURED_LINE = 1000;
/** The coloured lines of a block are laid out in one piece, so a block with more lines stays plain too. */
const MAX_COLOURED_LINES = 1500;

/** A Markdown text as an element of the page. It is built from a checked tree, and no part of the text is ever parsed by the browser. */
export class RenderedMarkdown implements Disposable {
    readonly node = Object.assign(document.createElement('div'), { className: 'ecb-markdown' });
    readonly images: MarkdownImages;

    protected readonly closing = new AbortController();
    protected readonly colourListener: Disposable;
    protected readonly targets = new WeakMap<Element, LinkTarget>();
    protected drawing = new AbortController();
    protected colouring = new AbortController();

    constructor(
        protected readonly services: MarkdownServices,
        protected readonly file: URI
    ) {
        this.images = new MarkdownImages(services, file, this.closing.signal);
        this.colourListener = services.colours.onDidChange(() => this.colour());
        this.node.addEventListener('click', event => this.follow(event));
        this.node.addEventListener('keydown', event => event.key === 'Enter' && this.follow(event));
    }

    /** Replaces the content once the new one is complete. It returns false if a newer text has overtaken this one. */
    async show(text: string, onlyStart = false, willReplace?: () => void): Promise<boolean> {
        this.drawing.abort();
        const { signal } = (this.drawing = new AbortController());
        const content = await runSteps(this.build(text.slice(0, MAX_MARKDOWN_LENGTH), onlyStart), signal);
        if (!content || signal.aborted) {
            return false;
        }
        willReplace?.();
        const wasOpen = [...this.node.querySelectorAll('details')].map(({ open }) => open);
        content.querySelectorAll('details').forEach((details, index) => (details.open ||= wasOpen[index]));
        this.node.classList.toggle('ecb-markdown-long', !onlyStart && text.length > LONG_TEXT);
        this.node.replaceChildren(content);
        this.colour();
        return true;
    }

    dispose(): void {
        [this.closing, this.drawing, this.colouring].forEach(controller => controller.abort());
        this.colourListener.dispose();
        this.node.remove();
    }

    protected *build(text: string, onlyStart: boolean): Steps<DocumentFragment> {
        const nodes = onlyStart ? startOf(yield* readMarkdown(text, START_LINES)) : yield* readMarkdown(text);
        const content = document.createDocumentFragment();
        yield* this.append(content, nodes);
        if (text.length > LONG_TEXT) {
            estimateHeights([...content.children] as HTMLElement[]);
        }
        return content;
    }

    protected *append(parent: ParentNode, nodes: readonly MarkdownNode[]): Steps<void> {
        for (const node of nodes) {
            if (typeof node === 'string') {
                parent.append(node);
            } else {
                const child = node.tag === 'img' ? this.images.draw(node) : this.create(node);
                parent.append(child);
                yield* this.append(child, node.children);
                yield;
            }
        }
    }

    protected create(node: MarkdownElement): HTMLElement {
        const created = document.createElement(node.tag);
        Object.entries(node.attributes).forEach(([name, value]) => created.setAttribute(name, value));
        if (node.line !== undefined) {
            created.dataset.line = String(node.line);
        }
        if (node.language) {
            created.dataset.language = node.language;
        }
        if (node.address !== undefined) {
            this.makeLink(created, node);
        }
        return created;
    }

    /** A link gets no `href`, because browsers look up and connect to the hosts of links before they are clicked. */
    protected makeLink(link: HTMLElement, node: MarkdownElement): void {
        const target = targetOf(node.address!);
        if (target.kind === 'refused' || target.kind === 'data') {
            link.className = 'ecb-markdown-refused';
            link.title = `ECB does not follow this kind of link: ${node.address!.slice(0, 200)}`;
            return;
        }
        const place =
            target.kind === 'file'
                ? locationOf(this.services.links.resolve(target, this.file)) + (target.fragment && `#${target.fragment}`)
                : target.url;
        Object.assign(link, { role: 'link', tabIndex: 0, title: [link.title, place].filter(Boolean).join('\n') });
        link.classList.toggle('ecb-markdown-wordless', !textOf(node).trim());
        this.targets.set(link, target);
    }

    protected follow(event: MouseEvent | KeyboardEvent): void {
        const link = (event.target as Element).closest('[role=link], button');
        const target = link && this.targets.get(link);
        if (target) {
            event.preventDefault();
            void this.services.links.follow(target, this.file, { secondary: event.ctrlKey || event.metaKey });
        }
    }

    protected colour(): void {
        this.colouring.abort();
        this.colouring = new AbortController();
        const { signal } = this.colouring;
        // The text is drawn first, since a grammar's first lines are slow.
        setTimeout(() => void runSteps(this.colourBlocks(), signal));
    }

    protected *colourBlocks(): Steps<void> {
        const { colours } = this.services;
        for (const block of this.node.querySelectorAll<HTMLElement>('pre[data-language]')) {
            const languageId = colours.languageNamed(block.dataset.language!);
            const lines = block.textContent.split('\n');
            if (!languageId || lines.length > MAX_COLOURED_LINES || lines.some(line => line.length > MAX_COLOURED_LINE)) {
                continue;
            }
            const content = document.createDocumentFragment();
            for (const spans of colours.eachLine(lines, languageId)) {
                for (const { text, className } of spans) {
                    content.append(Object.assign(document.createElement('span'), { className, textContent: text }));
                }
                content.append('\n');
                yield;
            }
            content.lastChild?.remove();
            block.replaceChildren(content);
        }
    }
}

/** Until the browser has laid out a block, it needs a guess at its height to tell whether the block is in view. */
function estimateHeights(blocks: readonly HTMLElement[]): void {
    blocks.forEach((block, index) => {
        const lines = Number(blocks.at(index + 1)?.dataset.line) - Number(block.dataset.line);
        if (lines > 3) {
            block.style.containIntrinsicHeight = `auto ${lines * LINE_HEIGHT}px`;
        }
    });
}

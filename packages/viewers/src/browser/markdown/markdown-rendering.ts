import { MarkdownServices, RenderedMarkdown } from '@ecb/core/lib/browser';
import { DisposableCollection, Emitter, Event, URI } from '@theia/core';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { Blocks, heightOfLine, lineAtHeight } from '../../common/scroll-map';
import { Rendering } from '../tabs/rendering';

/** The line that counts as the top is drawn this many pixels below the window's edge. */
const TOP_MARGIN = 16;

/** A Markdown file as a page that scrolls. */
export class MarkdownRendering implements Rendering {
    readonly node = Object.assign(document.createElement('div'), {
        className: 'ecb-markdown-page',
        role: 'document',
        tabIndex: 0
    });

    protected readonly onDidScrollEmitter = new Emitter<number>();
    readonly onDidScroll: Event<number> = this.onDidScrollEmitter.event;

    protected readonly markdown: RenderedMarkdown;
    protected readonly toDispose = new DisposableCollection(this.onDidScrollEmitter);
    protected text = '';
    protected knownBlocks: Blocks | undefined;
    /** The line that is kept at the top, and the scroll position that this has last led to. */
    protected pin: { line: number; scrollTop: number } | undefined;

    constructor(services: MarkdownServices, files: FileService, uri: URI) {
        this.markdown = new RenderedMarkdown(services, uri);
        this.node.ariaLabel = uri.path.base;
        this.node.append(this.markdown.node);
        this.node.addEventListener('scroll', () => this.handleScroll());
        // The event for a `details` element does not bubble.
        this.node.addEventListener('toggle', () => (this.knownBlocks = undefined), true);
        // Opening a `details` element changes the heights, and the page must not move under the pointer then.
        this.node.addEventListener('click', () => this.setPin(undefined), true);
        const observer = new ResizeObserver(() => this.followPin());
        observer.observe(this.markdown.node);
        this.toDispose.pushAll([
            this.markdown,
            { dispose: () => observer.disconnect() },
            files.onDidFilesChange(event => this.markdown.images.forget(image => event.contains(image)) && this.draw(this.text))
        ]);
    }

    async draw(text: string): Promise<void> {
        this.text = text;
        const keepPlace = (): void => this.setPin(this.pin?.line ?? this.topLine());
        if (await this.markdown.show(text, false, keepPlace)) {
            this.knownBlocks = undefined;
            this.followPin();
        }
    }

    scrollTo(line: number): void {
        this.unfold(this.node.querySelector(`:is(h1, h2, h3, h4, h5, h6)[data-line="${line}"]`));
        this.setPin(line);
        this.followPin();
    }

    lineOfAnchor(name: string): number | undefined {
        const wanted = name.toLowerCase().replace(/^user-content-/, '');
        const named = [...this.node.querySelectorAll<HTMLElement>('[data-heading], [data-anchor]')];
        const found = named.find(({ dataset }) => dataset.heading === wanted || dataset.anchor === wanted);
        this.unfold(found);
        // The names `top` and `readme` lead to the start on GitHub, without a heading.
        const line = found?.closest<HTMLElement>('[data-line]')?.dataset.line ?? (/^(top|readme)$/.test(wanted) ? 0 : undefined);
        return line === undefined ? undefined : Number(line);
    }

    focus(): void {
        this.node.focus({ preventScroll: true });
    }

    dispose(): void {
        this.toDispose.dispose();
    }

    protected unfold(element: Element | null | undefined): void {
        for (let folded; (folded = element?.closest<HTMLDetailsElement>('details:not([open])'));) {
            folded.open = true;
            this.knownBlocks = undefined;
        }
    }

    protected setPin(line: number | undefined): void {
        this.pin = line === undefined ? undefined : { line, scrollTop: this.node.scrollTop };
        // The browser's own way of keeping the place would look like the user's scrolling.
        this.node.style.overflowAnchor = this.pin ? 'none' : '';
    }

    protected followPin(): void {
        if (this.pin && this.node.offsetHeight > 0) {
            this.node.scrollTop = this.pin.line > 0 ? heightOfLine(this.blocks(), this.pin.line) - TOP_MARGIN : 0;
            this.pin.scrollTop = this.node.scrollTop;
        }
    }

    protected handleScroll(): void {
        if (this.node.offsetHeight > 0 && this.node.scrollTop !== this.pin?.scrollTop) {
            this.setPin(undefined);
            this.onDidScrollEmitter.fire(this.topLine());
        }
    }

    protected topLine(): number {
        return this.node.scrollTop > 0 ? lineAtHeight(this.blocks(), this.node.scrollTop + TOP_MARGIN + 1) : 0;
    }

    protected blocks(): Blocks {
        if (!this.knownBlocks) {
            const [elements, lines]: [HTMLElement[], number[]] = [[], []];
            // What a closed `details` element holds has no place on the page.
            for (const element of this.node.querySelectorAll<HTMLElement>('[data-line]:not(details:not([open]) *)')) {
                const line = Number(element.dataset.line);
                if (line > (lines.at(-1) ?? -1)) {
                    elements.push(element);
                    lines.push(line);
                }
            }
            const topOf = (index: number): number =>
                elements[index].getBoundingClientRect().top - this.node.getBoundingClientRect().top + this.node.scrollTop;
            this.knownBlocks = { lines, topOf };
        }
        return this.knownBlocks;
    }
}

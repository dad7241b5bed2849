import { element, MarkdownElement, MarkdownNode } from './markdown-node';

/** Deeper HTML is shown as text, since the browser and our own walks recurse over it. */
const MAX_DEPTH = 200;

interface OpenElement {
    node: MarkdownElement;
    /** The name of the HTML tag that opened it. An element that Markdown opened has none. */
    htmlName?: string;
    /** Its end tag has come inside a Markdown element, which has to end first. */
    isEnding?: boolean;
}

/** Builds one tree from Markdown, whose elements always nest properly, and the HTML in it, whose tags may not. */
export class TreeBuilder {
    readonly root = element('div');

    protected readonly open: OpenElement[] = [{ node: this.root }];

    get current(): MarkdownElement {
        return this.open.at(-1)!.node;
    }

    get isFull(): boolean {
        return this.open.length >= MAX_DEPTH;
    }

    add(node: MarkdownNode): void {
        const { children } = this.current;
        const last = children.at(-1);
        if (typeof node === 'string' && typeof last === 'string') {
            children[children.length - 1] = last + node;
        } else if (node) {
            children.push(node);
        }
    }

    start(node: MarkdownElement, htmlName?: string): void {
        this.add(node);
        this.open.push({ node, htmlName });
    }

    /** Ends the innermost Markdown element, with any HTML that was left open in it. */
    endMarkdown(): MarkdownElement {
        const [{ node }] = this.open.splice(this.open.findLastIndex(({ htmlName }) => !htmlName));
        while (this.open.at(-1)!.isEnding) {
            this.open.pop();
        }
        return node;
    }

    /** Ends the innermost HTML element with this name, and returns whether there was one. */
    endHtml(name: string): boolean {
        const index = this.open.findLastIndex(({ htmlName, isEnding }) => htmlName === name && !isEnding);
        if (index < 0) {
            return false;
        }
        const markdown = this.open.findLastIndex(({ htmlName }) => !htmlName);
        if (markdown < index) {
            this.open.length = index;
        } else {
            this.open.slice(index).forEach(each => (each.isEnding = each.htmlName !== undefined));
        }
        return true;
    }

    /** Ends the innermost elements for as long as they are HTML with one of these names. */
    endImplied(names: readonly string[]): void {
        while (names.includes(this.open.at(-1)!.htmlName ?? '')) {
            this.open.pop();
        }
    }
}

/** An element of a rendered document. Its tag and attributes come from fixed lists, so it is safe to put into the page. */
export interface MarkdownElement {
    tag: string;
    attributes: Record<string, string>;
    children: MarkdownNode[];
    /** The line of the source on which a block starts, counted from 0. */
    line?: number;
    /** The address of a link or an image, as written. It is no attribute, so that the browser never follows it by itself. */
    address?: string;
    /** The language that a block of code names. */
    language?: string;
}

export type MarkdownNode = MarkdownElement | string;

/** A long job that can be put off at each `yield`, so that the page stays responsive. */
export type Steps<Result> = Generator<void, Result>;

export function element(tag: string, children: MarkdownNode[] = [], className?: string): MarkdownElement {
    return { tag, attributes: className ? { class: className } : {}, children };
}

export function textOf(node: MarkdownNode): string {
    return typeof node === 'string' ? node : node.children.map(textOf).join('');
}

export function isHeading({ tag }: MarkdownElement): boolean {
    return /^h[1-6]$/.test(tag);
}

import { allowedElement } from './allowed-html';
import { element, MarkdownElement, Steps } from './markdown-node';
import { TreeBuilder } from './tree-builder';

/** A comment or a tag. The number of a tag's parts is limited, so that a tag without an end costs little. */
const MARKUP = /<!--[^]*?-->|<!--[^]*|<(\/?)([a-z][a-z\d-]*)(?=[\s/>])((?:[^<>"']|"[^"]*"|'[^']*'){0,2000})>/gi;
const ATTRIBUTE = /([^\s"'=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;
const WITHOUT_END = new Set(['br', 'hr', 'img', 'source', 'wbr']);
/** The content of these is no HTML, so it is shown together with their tags. */
const WITH_RAW_CONTENT = new Set(['script', 'style', 'textarea']);
const CELLS = ['p', 'td', 'th'];
/** The open elements that a start tag ends, where HTML lets their end tags be left out. */
const IMPLIED_ENDS = new Map(
    Object.entries({ p: ['p'], li: ['p', 'li'], dt: ['dt', 'dd'], dd: ['dt', 'dd'], td: CELLS, th: CELLS, tr: [...CELLS, 'tr'] })
);

/** Reads the HTML in a Markdown text. Harmless formatting becomes elements, and all other markup becomes visible text. */
export class HtmlReader {
    /** The names of the start tags that were shown as text, whose end tags are shown as well. */
    protected readonly shown = new Set<string>();

    constructor(
        protected readonly builder: TreeBuilder,
        protected readonly decodeEntities: (text: string) => string
    ) {}

    /** `line` is the line on which a block of HTML starts. HTML inside a paragraph has none. */
    *read(html: string, line?: number): Steps<void> {
        const markup = new RegExp(MARKUP);
        let end = 0;
        for (let match; (match = markup.exec(html)); yield) {
            const [, slash, written, attributes] = match;
            const name = written?.toLowerCase();
            const text = html.slice(end, match.index);
            this.builder.add(this.decodeEntities(text));
            line = linesAfter(line, text);
            if (!slash && WITH_RAW_CONTENT.has(name)) {
                const endTag = new RegExp(`</${name}\\s*>|$`, 'gi');
                endTag.lastIndex = markup.lastIndex;
                endTag.test(html);
                markup.lastIndex = endTag.lastIndex;
            }
            end = markup.lastIndex;
            const source = html.slice(match.index, end);
            // A comment is meant to be invisible. One that never ends is shown, since it would hide the rest of the text.
            const isHandled = name ? (slash ? this.end(name) : this.start(name, attributes, line)) : source.endsWith('-->');
            if (!isHandled) {
                this.builder.add({ ...element('span', [source], 'ecb-markdown-markup'), line });
            }
            line = linesAfter(line, source);
        }
        this.builder.add(this.decodeEntities(html.slice(end)));
    }

    protected start(name: string, attributes: string, line: number | undefined): boolean {
        const node = this.builder.isFull ? undefined : this.elementFor(name, attributes);
        if (!node) {
            this.shown.add(name);
            return false;
        }
        node.line = line;
        this.builder.endImplied(IMPLIED_ENDS.get(name) ?? []);
        if (WITHOUT_END.has(name) || (name === 'a' && node.address === undefined && attributes.endsWith('/'))) {
            this.builder.add(node);
        } else {
            this.builder.start(node, name);
        }
        return true;
    }

    protected end(name: string): boolean {
        return !this.shown.delete(name) && (this.builder.endHtml(name) || allowedElement(name, new Map()) !== undefined);
    }

    protected elementFor(name: string, attributes: string): MarkdownElement | undefined {
        // A `source` outside a picture belongs to a video or a sound, which is shown as text.
        if (name === 'source' && this.builder.current.attributes.class !== 'ecb-markdown-picture') {
            return undefined;
        }
        const entries = [...attributes.matchAll(ATTRIBUTE)].map(
            ([, key, double, single, bare]) => [key.toLowerCase(), this.decodeEntities(double ?? single ?? bare ?? '')] as const
        );
        return allowedElement(name, new Map(entries));
    }
}

function linesAfter(line: number | undefined, text: string): number | undefined {
    return line === undefined ? undefined : line + text.split('\n').length - 1;
}

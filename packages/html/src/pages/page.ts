import { HtmlBytes } from '../html-bytes';
import { escapeAttribute, relativeUrl } from '../markup';
import { Address, Directory } from '../output/site-map';
import { Site } from '../work/site';
import { DocumentParts, WINDOWS_JUMP, writeDocument } from './document';

export interface PageContent {
    /** The last part of the breadcrumb. */
    name: string;
    /** The parts of the breadcrumb before the last. */
    trail: [name: string, address: Address][];
    /** The path in the tree, if the page shows a file or a directory. */
    path?: string;
    main: DocumentParts['main'];
    windows?: string;
}

/** All pages share this buffer, since they are written one at a time. */
const out = new HtmlBytes();

/** One page of a site, which can make links to the others. */
export class Page {
    constructor(
        private readonly site: Site,
        readonly address: Address
    ) {}

    urlOf({ url }: Address): string {
        return relativeUrl(this.address.url, url);
    }

    link(text: string, address: Address, anchor = '', attributes = ''): string {
        return `<a href="${this.urlOf(address)}${anchor}"${attributes}>${escapeAttribute(text)}</a>`;
    }

    write({ name, trail, path, main, windows }: PageContent): void {
        const { map, options, writer } = this.site;
        const { title = '' } = options;
        const root = relativeUrl(this.address.url, '') || './';
        const head = [
            `<link rel="icon" href="${this.urlOf(map.resource('icon.svg'))}">`,
            `<link rel="stylesheet" href="${this.urlOf(map.resource('site.css'))}">`,
            `<script defer src="${this.urlOf(map.resource('site.js'))}"></script>`
        ];
        const steps = trail.map(([text, address]) => `${this.link(text, address)}<span aria-hidden="true">/</span>`);
        const indexes =
            this.link('Definitions', map.index(options.definitionsIndex)) + this.link('Uses', map.index(options.usesIndex));
        const bar = `<nav class="trail" aria-label="Breadcrumb">${steps.join('')}<h1>${escapeAttribute(name)}</h1></nav><nav class="indexes" aria-label="Indexes">${windows ? WINDOWS_JUMP : ''}${indexes}</nav>`;
        const parts = {
            title: trail.length > 0 ? `${path ?? name} – ${title}` : title,
            head: head.join('\n'),
            bar,
            main,
            windows
        };
        writer.write(
            this.address.name,
            writeDocument(out.clear(), { ...parts, values: { title, path: path ?? '', name, root } }, options).content
        );
    }
}

/** The parts of the breadcrumb from the root down to a directory. */
export function trailTo(directory: Directory | undefined): PageContent['trail'] {
    return directory ? [...trailTo(directory.parent), [directory.name, directory.page]] : [];
}

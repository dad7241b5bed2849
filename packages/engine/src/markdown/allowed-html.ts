import { element, MarkdownElement } from './markdown-node';

const BLOCKS = 'blockquote caption dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr li ol p pre summary ul';
const TABLES = 'table tbody td tfoot th thead tr';
const PHRASES = 'a abbr b br cite code del em i img ins kbd mark q s samp small span strong sub sup u var wbr';
const KEPT = new Set(`${BLOCKS} ${TABLES} ${PHRASES}`.split(' '));
/** Tags that are outdated, or whose own behaviour is not wanted, with the plain elements that stand in for them. */
const REPLACED = new Map(
    Object.entries({
        center: 'div',
        section: 'div',
        font: 'span',
        big: 'span',
        picture: 'span',
        tt: 'code',
        strike: 's',
        source: 'img'
    })
);

const NUMBER = /^\d{1,4}$/;
const LENGTH = /^\d{1,4}(\.\d+)?(%|px)?$/;
const ANY = /^/;
/** The attributes that are kept, with the values that they may have. None of them can hold an address, a style or a script. */
const ATTRIBUTES = new Map(
    Object.entries({
        align: /^(left|center|right)$/i,
        valign: /^(top|middle|bottom)$/i,
        alt: ANY,
        title: ANY,
        open: ANY,
        colspan: /^\d{1,2}$/,
        rowspan: /^\d{1,3}$/,
        start: NUMBER,
        width: LENGTH,
        height: LENGTH
    })
);

/** The element for an HTML tag, if the tag is harmless formatting. The caller shows any other tag as text. */
export function allowedElement(name: string, attributes: ReadonlyMap<string, string>): MarkdownElement | undefined {
    const tag = KEPT.has(name) ? name : REPLACED.get(name);
    if (!tag || [...attributes.keys()].some(attribute => attribute.startsWith('on'))) {
        return undefined;
    }
    const node = element(tag, [], name === 'picture' ? 'ecb-markdown-picture' : undefined);
    for (const [attribute, value] of attributes) {
        if (ATTRIBUTES.get(attribute)?.test(value)) {
            node.attributes[attribute] = value;
        }
    }
    const anchor = attributes.get('id') ?? attributes.get('name');
    if (anchor) {
        // As an `id` or a `name`, it could hide one of the page's own elements or global variables.
        node.attributes['data-anchor'] = anchor.toLowerCase();
    }
    if (name === 'center') {
        node.attributes.align = 'center';
    } else if (name === 'a') {
        node.address = attributes.get('href');
    } else if (tag === 'img') {
        node.address = attributes.get('src') ?? attributes.get('srcset')?.trim().split(/,?\s/)[0] ?? '';
    }
    if (name === 'source') {
        const theme = /prefers-color-scheme:\s*(dark|light)/.exec(attributes.get('media') ?? '')?.[1];
        node.attributes['data-theme'] = theme ?? 'none';
    }
    return node;
}

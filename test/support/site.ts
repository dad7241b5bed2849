import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'parse5';

const ORIGIN = 'https://site.invalid/some/where/';

export const attribute = (node, name) => node.attrs?.find(each => each.name === name)?.value;
export const textOf = node => node.value ?? (node.childNodes ?? []).map(textOf).join('');

export function elementsOf(node, found = []) {
    node.childNodes?.forEach(child => child.tagName && elementsOf((found.push(child), child), found));
    return found;
}

/** The content of each file below a folder, by its path. */
export function filesBelow(folder) {
    const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter(entry => entry.isFile());
    const files = entries.map(entry => path.join(entry.parentPath, entry.name)).sort();
    return new Map(files.map(file => [path.relative(folder, file), readFileSync(file, 'utf8')]));
}

/** An exported site as a browser would read it, from a sub-path of a server. */
export class SiteReader {
    private readonly parsed = new Map();
    readonly files;

    constructor(readonly folder) {
        this.files = filesBelow(folder);
    }

    elements(page) {
        if (!this.parsed.has(page)) {
            const all = elementsOf(parse(this.files.get(page)));
            const named = all.filter(each => attribute(each, 'id'));
            this.parsed.set(page, { all, named, byId: new Map(named.map(each => [attribute(each, 'id'), each])) });
        }
        return this.parsed.get(page);
    }

    code(page) {
        return this.elements(page).all.find(each => each.tagName === 'pre');
    }

    /** A page that is outside the site is its whole URL. */
    follow(from, href) {
        const url = new URL(href, ORIGIN + from.split('/').map(encodeURIComponent).join('/'));
        const page =
            url.href.startsWith(ORIGIN) && !url.search ? decodeURIComponent(url.pathname.replace('/some/where/', '')) : url.href;
        return { page, anchor: url.hash.slice(1) };
    }

    /** Follows every link from the first page. `pageOf` gives the file that a server would send for a link. */
    crawl(start = 'index.html', pageOf = name => name) {
        const pages = new Set([start]);
        const faults = [];
        for (const from of pages) {
            const { all, named, byId } = this.elements(from);
            faults.push(...(named.length === byId.size ? [] : [`${from} has an id twice`]));
            for (const each of all) {
                const href = attribute(each, 'href') ?? attribute(each, 'src');
                const { page: linked, anchor } = this.follow(from, href ?? '');
                const page = each.tagName === 'a' && href[0] !== '#' ? pageOf(linked) : linked;
                if (!this.files.has(page) || (anchor && anchor !== 'top' && !this.elements(page).byId.has(anchor))) {
                    faults.push(`${from}: ${href}`);
                } else if (each.tagName === 'a') {
                    pages.add(page);
                }
            }
        }
        return { pages, faults };
    }

    /** The links in a page's code, but for the line numbers. */
    links(page) {
        let line = 0;
        return elementsOf(this.code(page)).flatMap(each => {
            line += Number(attribute(each, 'id') !== undefined);
            const href = attribute(each, 'id') ? undefined : attribute(each, 'href');
            return href ? { line, text: textOf(each), title: attribute(each, 'title'), ...this.follow(page, href) } : [];
        });
    }

    /** Where a name on a line leads: `page#anchor`, or for a list of uses or choices, where its rows do. */
    destination(page, line, text) {
        const link = this.links(page).find(each => each.line === line && each.text === text);
        const shown = ({ page, anchor }) => (anchor ? `${page}#${anchor}` : page);
        const section = link && this.elements(link.page).byId.get(link.anchor);
        return section?.tagName === 'section'
            ? section.childNodes
                  .filter(each => each.tagName === 'a')
                  .map(row => shown(this.follow(link.page, attribute(row, 'href'))))
            : link && shown(link);
    }
}

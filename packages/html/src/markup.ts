const ENTITIES: Record<string, string> = {
    '&': '&amp;',
    '<': '&lt;',
    '>': '&gt;',
    '"': '&quot;',
    "'": '&#39;',
    // A browser would drop the first, and take the second for a line break.
    '\0': '\ufffd',
    '\r': '&#13;'
};

const IN_TEXT = /[&<>\0\r]/g;
const IN_ATTRIBUTE = /[&<>"'\0\r]/g;

export function escapeText(text: string): string {
    return text.search(IN_TEXT) < 0 ? text : text.replace(IN_TEXT, character => ENTITIES[character]);
}

/** It is safe as content too. */
export function escapeAttribute(text: string): string {
    return text.search(IN_ATTRIBUTE) < 0 ? text : text.replace(IN_ATTRIBUTE, character => ENTITIES[character]);
}

/** A relative URL that needs no more escaping in an attribute. Its colons are encoded, so no name becomes a scheme. */
export function encodePath(path: string): string {
    return /^[\w./-]*$/.test(path) ? path : encodeURIComponent(path).replaceAll('%2F', '/').replaceAll("'", '%27');
}

/** From one encoded path below the site's root to another. */
export function relativeUrl(from: string, to: string): string {
    let common = 0;
    for (let at = 0; at < from.length && from[at] === to[at]; at++) {
        common = from[at] === '/' ? at + 1 : common;
    }
    let up = '';
    for (let at = from.indexOf('/', common); at >= 0; at = from.indexOf('/', at + 1)) {
        up += '../';
    }
    return up + to.slice(common);
}

/** Of a line that counts from 0. */
export function lineAnchor(line: number): string {
    return `#L${line + 1}`;
}

/** The values are text, and the template is HTML. An unknown placeholder stays. */
export function filledTemplate(template: string, values: Readonly<Record<string, string>>): string {
    return template.replace(/\{\{\s*(\w+)\s*\}\}/g, (all, name: string) =>
        Object.hasOwn(values, name) ? escapeAttribute(values[name]) : all
    );
}

/** In one line, and cut between whole characters. */
export function shortened(text: string, length: number): string {
    const line = text.replace(/\s+/g, ' ').trim();
    return line.length > length ? `${line.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : line;
}

export function compareTexts(left: string, right: string): number {
    return left < right ? -1 : Number(left > right);
}

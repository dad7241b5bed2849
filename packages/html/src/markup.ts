const ENTITIES: Record<string, string> = {
    '&': '&amp;',
    '<': '&lt;',
    '>': '&gt;',
    '"': '&quot;',
    "'": '&#39;',
    // A browser would drop a zero, and take a carriage return for a line break.
    '\0': '\ufffd',
    '\r': '&#13;'
};

const IN_TEXT = /[&<>\0\r]/g;
const IN_ATTRIBUTE = /[&<>"'\0\r]/g;

export function escapeText(text: string): string {
    return text.search(IN_TEXT) < 0 ? text : text.replace(IN_TEXT, character => ENTITIES[character]);
}

/** Escapes a text for an attribute. The result is also safe as an element's content. */
export function escapeAttribute(text: string): string {
    return text.search(IN_ATTRIBUTE) < 0 ? text : text.replace(IN_ATTRIBUTE, character => ENTITIES[character]);
}

/**
 * Turns a path into a relative URL that needs no more escaping in an attribute. Colons are encoded, so that no name is read as a
 * scheme.
 */
export function encodePath(path: string): string {
    return /^[\w./-]*$/.test(path) ? path : encodeURIComponent(path).replaceAll('%2F', '/').replaceAll("'", '%27');
}

/** The relative URL from one encoded path below the site's root to another. */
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

/** The id of a line's anchor. The line is counted from 0. */
export function lineAnchor(line: number): string {
    return `#L${line + 1}`;
}

/** Fills the placeholders of a template. The values are text, and the template is HTML. An unknown placeholder stays as it is. */
export function filledTemplate(template: string, values: Readonly<Record<string, string>>): string {
    return template.replace(/\{\{\s*(\w+)\s*\}\}/g, (all, name: string) =>
        Object.hasOwn(values, name) ? escapeAttribute(values[name]) : all
    );
}

/** Puts a text on one line and shortens it, without cutting a character in two. */
export function shortened(text: string, length: number): string {
    const line = text.replace(/\s+/g, ' ').trim();
    return line.length > length ? `${line.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : line;
}

export function compareTexts(left: string, right: string): number {
    return left < right ? -1 : Number(left > right);
}

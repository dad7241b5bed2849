const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/**
 * A text as the content or the attribute of an SVG element. XML cannot hold control characters or half of a surrogate pair even as
 * entities, so each of those becomes the replacement character.
 */
export function xmlText(text: string): string {
    return text
        .replace(/[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD')
        .replace(/[&<>"]/g, character => ENTITIES[character]);
}

/** The name of the file for a picture with this title. It has only characters that every system allows. */
export function svgFileName(title: string): string {
    const words = title.match(/[\p{L}\p{N}_]+/gu) ?? ['diagram'];
    return `${[...words.join('-')].slice(0, 60).join('')}.svg`;
}

import { parseXml, XmlElement } from '@rgrove/parse-xml';

/**
 * XML forbids most control characters, but Subversion writes those of a file's name as they are. During parsing they are shifted
 * to the private code points that start here.
 */
const HIDING_PLACE = 0x10ff00;

export function rootElement(xml: string): XmlElement {
    const hide = (character: string): string =>
        /[\t\n\r]|[^\0- ]/.test(character) ? character : String.fromCodePoint(HIDING_PLACE + character.charCodeAt(0));
    return parseXml(xml.replace(/\p{Cc}/gu, hide)).root!;
}

export function attribute(element: XmlElement | undefined, name: string): string {
    const reveal = (character: string): string => String.fromCharCode(character.codePointAt(0)! - HIDING_PLACE);
    return (element?.attributes[name] ?? '').replace(/[\u{10ff00}-\u{10ff1f}]/gu, reveal);
}

/** The elements of a name at any depth, without those that lie inside another of that name. */
export function descendants(element: XmlElement, name: string): XmlElement[] {
    return element.children.flatMap(child =>
        child instanceof XmlElement ? (child.name === name ? [child] : descendants(child, name)) : []
    );
}

export function textOf(element: XmlElement, name: string): string {
    return descendants(element, name)[0]?.text ?? '';
}

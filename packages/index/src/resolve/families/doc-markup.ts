const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ' };
const ELEMENT =
    /<\/?(?:summary|remarks|value|returns|example|exception|code|c|para|p|pre|b|i|em|strong|tt|ul|ol|li|br|a|see|param|typeparam)\b[^<>]*>/gi;

/** Replaces tags such as `{@link Cart}` in a doc comment by their text. */
export function withoutInlineTags(doc: string): string {
    return doc.replace(/\{@(?:code|link|linkplain|literal)\s+#?([^{}]*)\}/g, '$1');
}

/** Turns a doc comment that is written in HTML or XML into prose. */
export function withoutElements(doc: string): string {
    return doc
        .replace(/<(?:see|seealso|paramref|typeparamref) \w+="([^"]*)"\s*\/>/g, '$1')
        .replace(/<(?:param|typeparam|exception) \w+="([^"]*)">/g, '$1: ')
        .replace('<returns>', 'Returns: ')
        .replace(ELEMENT, '')
        .replace(/&(lt|gt|amp|quot|nbsp);/g, (_, name: string) => ENTITIES[name])
        .replace(/\n\s*\n/g, '\n\n')
        .trim();
}

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', nbsp: ' ' };
const ELEMENT =
    /<\/?(?:summary|remarks|value|returns|example|exception|code|c|para|p|pre|b|i|em|strong|tt|ul|ol|li|br|a|see|param|typeparam)\b[^<>]*>/gi;

/** A doc comment as prose. Javadoc has HTML and C# has XML, and all others are readable as they are. */
export function withoutMarkup(doc: string, family: string): string {
    const text =
        family === 'java' || family === 'javascript'
            ? doc.replace(/\{@(?:code|link|linkplain|literal)\s+#?([^{}]*)\}/g, '$1')
            : doc;
    if (family !== 'java' && family !== 'csharp') {
        return text;
    }
    return text
        .replace(/<(?:see|seealso|paramref|typeparamref) \w+="([^"]*)"\s*\/>/g, '$1')
        .replace(/<(?:param|typeparam|exception) \w+="([^"]*)">/g, '$1: ')
        .replace('<returns>', 'Returns: ')
        .replace(ELEMENT, '')
        .replace(/&(lt|gt|amp|quot|nbsp);/g, (_, name: string) => ENTITIES[name])
        .replace(/\n\s*\n/g, '\n\n')
        .trim();
}

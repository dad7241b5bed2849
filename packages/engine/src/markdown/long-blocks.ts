import { element, MarkdownElement, MarkdownNode } from './markdown-node';

const MAX_ROWS = 300;

/**
 * Cuts a very long list or table into several. The browser lays out a block in one piece, but passes over the blocks that are out
 * of view. Each part of a table repeats its head.
 */
export function inParts(node: MarkdownNode): MarkdownNode[] {
    if (typeof node === 'string') {
        return [node];
    }
    const [head, body] = node.tag === 'table' ? node.children.filter(child => typeof child !== 'string') : [];
    const isTable = node.children.length === 2 && head?.tag === 'thead' && body?.tag === 'tbody';
    const rows = isTable ? body.children : node.tag === 'ul' || node.tag === 'ol' ? node.children : [];
    if (rows.length <= MAX_ROWS) {
        return [node];
    }
    const parts: MarkdownElement[] = [];
    let number = Number(node.attributes.start ?? 1);
    for (let at = 0; at < rows.length; at += MAX_ROWS) {
        const own = rows.slice(at, at + MAX_ROWS);
        const items = own.filter(row => typeof row !== 'string');
        parts.push({
            tag: node.tag,
            line: at === 0 ? node.line : items.at(0)?.line,
            attributes: node.tag === 'ol' ? { ...node.attributes, start: String(number) } : node.attributes,
            children: isTable ? [head, element('tbody', own)] : own
        });
        number += items.length;
    }
    return parts;
}

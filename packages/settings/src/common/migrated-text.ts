import { applyEdits, createScanner, Edit, getNodeValue, Node, parseTree } from 'jsonc-parser';
import { Migration } from './renamed-settings';

/**
 * Renames a setting in the text of a settings file, and keeps the comments and the order. Returns undefined if the old name is
 * not found, or if the new name does not fit the object in which the old one is nested.
 */
export function migratedText(text: string, { from, to, value, isSuperseded }: Migration): string | undefined {
    const root = parseTree(text, [], { allowTrailingComma: true });
    // A workspace file has its settings one level down, under the key `settings`.
    const nested = propertiesOf(root).find(property => keyOf(property) === 'settings')?.children?.[1];
    const found = find(root, from) ?? find(nested, from);
    const [key, old] = found?.children ?? [];
    if (!found || !old) {
        return undefined;
    }
    if (isSuperseded) {
        return applyEdits(text, [replacing(found, ''), ...commaOf(text, found)]);
    }
    const outer = from.slice(0, -keyOf(found).length);
    // A value that stays the same is not rewritten, so that the comments inside it are kept.
    const isSame = JSON.stringify(getNodeValue(old)) === JSON.stringify(value);
    const edits = [
        replacing(key, JSON.stringify(to.slice(outer.length))),
        ...(isSame ? [] : [replacing(old, JSON.stringify(value))])
    ];
    return to.startsWith(outer) ? applyEdits(text, edits) : undefined;
}

/** Finds the property with a dotted name. The name may be split over nested objects, as in `"[c]": { "ecb.tree.indent": 2 }`. */
function find(object: Node | undefined, name: string): Node | undefined {
    for (const property of propertiesOf(object)) {
        const key = keyOf(property);
        const found =
            name === key ? property : name.startsWith(`${key}.`) && find(property.children?.[1], name.slice(key.length + 1));
        if (found) {
            return found;
        }
    }
    return undefined;
}

/** The edit that removes the comma after a property, or the comma before it if it is the last. */
function commaOf(text: string, property: Node): Edit[] {
    const siblings = propertiesOf(property.parent);
    const scanner = createScanner(text, true);
    for (const node of [property, siblings[siblings.indexOf(property) - 1]].filter(Boolean)) {
        scanner.setPosition(node.offset + node.length);
        scanner.scan();
        if (text[scanner.getTokenOffset()] === ',') {
            return [{ offset: scanner.getTokenOffset(), length: 1, content: '' }];
        }
    }
    return [];
}

function propertiesOf(node: Node | undefined): Node[] {
    return node?.type === 'object' ? (node.children ?? []) : [];
}

function keyOf(property: Node): string {
    return property.children![0].value as string;
}

function replacing({ offset, length }: Node, content: string): Edit {
    return { offset, length, content };
}

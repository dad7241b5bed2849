import { applyEdits, createScanner, Edit, getNodeValue, Node, parseTree } from 'jsonc-parser';
import { Migration } from './renamed-settings';

/** Renames a setting where it stands, so that comments and order stay. Gives nothing if the text has no place for the new name. */
export function migratedText(text: string, { from, to, value, isSuperseded }: Migration): string | undefined {
    const root = parseTree(text, [], { allowTrailingComma: true });
    // A workspace file has them one level down.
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
    // A list or object that has kept its form keeps its comments too.
    const isSame = JSON.stringify(getNodeValue(old)) === JSON.stringify(value);
    const edits = [
        replacing(key, JSON.stringify(to.slice(outer.length))),
        ...(isSame ? [] : [replacing(old, JSON.stringify(value))])
    ];
    return to.startsWith(outer) ? applyEdits(text, edits) : undefined;
}

/** The parts of a name may stand in nested objects, as a language's does. */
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

/** The removal of the comma after a property, or before the last one. */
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

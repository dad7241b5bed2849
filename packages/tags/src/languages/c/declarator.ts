import type { Node } from 'web-tree-sitter';
import { childrenOfType, field, itemsOf, oneLine, textOf } from '../../syntax';
import { Parameter } from '../../tag';

/** What a declarator such as `*(*handlers[4])(int)` declares. */
export interface Declared {
    /** Absent in a parameter that gives only its type. */
    name?: Node;
    /** Present if the name is a function's, as opposed to a function pointer's. */
    parameterList?: Node;
    /** A variable's type, or a function's result. */
    type: string;
}

export function readDeclarator(declaration: Node, declarator: Node | undefined): Declared {
    const outermost = declarator?.type === 'init_declarator' ? field(declarator, 'declarator') : declarator;
    let name = outermost;
    let nearest: Node | undefined;
    while (name?.type.endsWith('_declarator')) {
        if (name.type !== 'parenthesized_declarator' && name.type !== 'attributed_declarator') {
            nearest = name;
        }
        name = innerDeclarator(name);
    }
    const signature = nearest?.type === 'function_declarator' ? nearest : undefined;
    return {
        name,
        parameterList: field(signature, 'parameters'),
        type: oneLine(`${baseType(declaration)} ${textWithout(outermost, signature ?? name)}`).replace(/ \[/, '[')
    };
}

export function readParameters(list: Node): Parameter[] {
    const parameters = list.children.flatMap((node): Parameter[] => {
        if (node.type.endsWith('parameter_declaration')) {
            const { name, type } = readDeclarator(node, field(node, 'declarator'));
            return [{ name: textOf(name) ?? '', type }];
        }
        // Old-style definitions list bare names.
        return ['identifier', 'variadic_parameter', '...'].includes(node.type) ? [{ name: node.text }] : [];
    });
    return parameters.length === 1 && parameters[0].type === 'void' ? [] : parameters;
}

function innerDeclarator(node: Node): Node | undefined {
    const unnamedField = ['parenthesized_declarator', 'attributed_declarator', 'reference_declarator', 'variadic_declarator'];
    if (!unnamedField.includes(node.type.replace('abstract_', ''))) {
        return field(node, 'declarator');
    }
    return itemsOf(node).find(child => /(declarator|identifier|_name)$/.test(child.type));
}

function baseType(declaration: Node): string {
    const type = field(declaration, 'type');
    const qualifiers = childrenOfType(declaration, 'type_qualifier').filter(node => /^(const|volatile)$/.test(node.text));
    // `struct point { ... }` is shown as `struct point`.
    const name = field(type, 'body') ? [type?.firstChild?.text, textOf(field(type, 'name'))] : [textOf(type)];
    return [...qualifiers.map(node => node.text), ...name].filter(Boolean).join(' ');
}

function textWithout(whole: Node | undefined, part: Node | undefined): string {
    if (!whole || !part) {
        return whole?.text ?? '';
    }
    return whole.text.slice(0, part.startIndex - whole.startIndex) + whole.text.slice(part.endIndex - whole.startIndex);
}

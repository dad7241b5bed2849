import type { Node, Parser } from 'web-tree-sitter';
import { field, itemsOf } from '../../reading/syntax';

/** What the grammar makes of a declaration that has no macros in it. */
export interface Declared {
    hasName: boolean;
    /** The offset of the parameters, if the name is a function's and not a function pointer's. */
    parameters?: number;
}

const PARAMETER_START = 'void f(';
/** This prefix keeps the grammar from reading `a * b;` as a product. */
const DECLARATION_START = 'extern ';

/** Parses a type and one declarator, such as `int *(*x[])(void)`. Gives nothing if they are not valid. */
export function parseDeclaration(parser: Parser, text: string, isParameter: boolean): Declared | undefined {
    const prefix = isParameter ? PARAMETER_START : DECLARATION_START;
    const tree = parser.parse(`${prefix}${text}${isParameter ? ')' : ''};`);
    try {
        const whole = tree?.rootNode.firstChild;
        if (!tree || tree.rootNode.hasError || whole?.type !== 'declaration') {
            return undefined;
        }
        const declaration = isParameter ? field(field(whole, 'declarator'), 'parameters')?.firstNamedChild : whole;
        let node = field(declaration, 'declarator');
        let nearest: Node | undefined;
        while (node?.type.endsWith('_declarator')) {
            nearest = node.type.includes('parenthesized') ? nearest : node;
            node = innerDeclarator(node);
        }
        const list = nearest?.type === 'function_declarator' ? field(nearest, 'parameters') : undefined;
        return { hasName: node !== undefined, parameters: list && list.startIndex - prefix.length };
    } finally {
        tree?.delete();
    }
}

function innerDeclarator(node: Node): Node | undefined {
    return field(node, 'declarator') ?? itemsOf(node).find(child => /(declarator|identifier)$/.test(child.type));
}

import type { Node } from 'web-tree-sitter';
import { field, MaybeNode } from '../reading/syntax';

const first = (node: Node): MaybeNode => node.firstNamedChild;
const last = (node: Node): MaybeNode => node.lastNamedChild;

/** For each node type, the child that leads towards the last name of a callee. The grammars that share a node type agree on it. */
// prettier-ignore
const INWARDS = new Map([
    ...[
        'member_expression', 'attribute', 'selector_expression', 'field_expression', 'member_access_expression',
        'member_binding_expression', 'conditional_access_expression', 'qualified_identifier', 'qualified_name', 'qualified_type',
        'alias_qualified_name', 'scoped_identifier', 'scoped_type_identifier', 'dependent_name', 'destructor_name'
    ].map(type => [type, last] as const),
    ...[
        'generic_name', 'generic_type', 'generic_function', 'template_function', 'template_method', 'template_type',
        'non_null_expression'
    ].map(type => [type, first] as const),
    // The grammar of TypeScript takes `await f<T>()` for a call of what is awaited.
    ['await_expression', last],
    ['pointer_expression', (node: Node) => field(node, 'argument')]
]);

/** A name that is a keyword elsewhere, as `type` is in C#, has that keyword for a child. */
export function isName(node: Node): boolean {
    return node.type.endsWith('identifier') && node.namedChildCount === 0;
}

/** The last name of a callee, such as the `c` of `a.b.c<T>`. A callee such as `a[0]` has none, and `super` counts as one. */
export function lastNameOf(callee: Node): Node | undefined {
    let node: MaybeNode = callee;
    while (node && !isName(node) && !/^(?:super|this|base)$/.test(node.type)) {
        node = INWARDS.get(node.type)?.(node);
    }
    return node ?? undefined;
}

import type { Node } from 'web-tree-sitter';
import { childrenOfType, field, itemsOf, textOf } from '../../reading/syntax';
import { inner, ScopeSyntax, unpackChildren, Unpacker, unpackTuple } from '../../scopes/scope-syntax';
import { rustImports } from './use-tree';

const QUERY = `
[(function_item) (function_signature_item) (function_type)] @scope.function
(closure_expression) @scope.lambda
[(impl_item) (trait_item) (struct_item) (enum_item) (union_item) (type_item)] @scope.class
(mod_item) @scope.namespace
[(block) (for_expression) (while_expression) (match_arm)] @scope
(if_expression consequence: (_) @until) @scope

(parameter) @parameter
(closure_parameters (_) @parameter)
(closure_parameters "_" @parameter)
(type_parameter) @type.whole
(const_parameter name: (_) @parameter.whole type: (_) @of.type)

(let_declaration) @variable
(let_condition pattern: (_) @variable value: (_) @of.value)
(for_expression pattern: (_) @variable value: (_) @of.elements)
(match_expression value: (_) @of.value body: (match_block (match_arm pattern: (match_pattern . (_) @variable))))
[(const_item name: (_) @variable.whole type: (_) @of.type) (static_item name: (_) @variable.whole type: (_) @of.type)]
(function_item name: (_) @function.whole return_type: (_)? @of.type) @definition
[(struct_item name: (_) @type.whole) (enum_item name: (_) @type.whole) (union_item name: (_) @type.whole)
 (type_item name: (_) @type.whole) (trait_item name: (_) @type.whole)] @definition

(closure_expression body: (_) @result)

(call_expression function: (_) @call)
(macro_invocation macro: (_) @call)
(token_tree (identifier) @call . (token_tree . "("))
(token_tree (identifier) @call . "!" . (token_tree))
[(attribute_item) (inner_attribute_item)] @inert
[(use_declaration) (extern_crate_declaration)] @import
`;

/** Matches the `!` of a macro whose arguments have a closure. Without it, the grammar parses them as code and finds the locals. */
const MACRO_WITH_CLOSURE = /!(?<=\w!)(?=\((?:[^;]{0,300}?[,(])?\s*(?:move\s*)?\|[\w\s:,&()<>]*\|)/g;

const unpackDeclaration: Unpacker = binding => {
    const { node } = binding;
    return inner({ ...binding, type: textOf(field(node, 'type')), value: field(node, 'value') }, field(node, 'pattern'));
};

/** The items of a tuple's pattern, `_` included. */
function itemsIn(pattern: Node): Node[] {
    return pattern.children.filter(child => child.type === '_' || (child.isNamed && !child.isExtra));
}

const unpackVariant: Unpacker = binding => {
    const [variant, ...items] = itemsIn(binding.node);
    return /^(?:Some|Ok)$/.test(variant.text)
        ? inner(binding, items[0], 'content')
        : unpackTuple({ ...binding, type: textOf(variant), steps: [] }, items);
};

const unpackStruct: Unpacker = binding => {
    const { node, steps, type } = binding;
    const typed = type && !steps?.length ? binding : { ...binding, type: textOf(field(node, 'type')), steps: [] };
    return childrenOfType(node, 'field_pattern').flatMap(member => {
        const name = field(member, 'name');
        return name ? inner(typed, field(member, 'pattern') ?? name, { member: name.text }) : [];
    });
};

export const rustScopes: ScopeSyntax = {
    query: QUERY,
    unpackers: {
        parameter: unpackDeclaration,
        let_declaration: unpackDeclaration,
        type_parameter: binding =>
            inner({ ...binding, type: textOf(field(binding.node, 'bounds'))?.replace(/^: ?/, '') }, field(binding.node, 'name')),
        tuple_pattern: binding => unpackTuple(binding, itemsIn(binding.node)),
        tuple_struct_pattern: unpackVariant,
        struct_pattern: unpackStruct,
        slice_pattern: binding => itemsOf(binding.node).flatMap(item => inner(binding, item, 'element')),
        // All alternatives bind the same names.
        or_pattern: binding => inner(binding, binding.node.firstNamedChild),
        mut_pattern: unpackChildren,
        ref_pattern: unpackChildren,
        reference_pattern: unpackChildren,
        captured_pattern: unpackChildren,
        // In a pattern, a capital marks a constant or a variant.
        identifier: binding => (/^[A-Z]/.test(binding.node.text) && !isItem(binding.node) ? [] : [binding])
    },
    imports: rustImports,
    mask: text => text.replace(MACRO_WITH_CLOSURE, ' ')
};

function isItem(name: Node): boolean {
    return /_item$|^const_parameter$/.test(name.parent?.type ?? '');
}

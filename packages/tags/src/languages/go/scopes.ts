import type { Node } from 'web-tree-sitter';
import { field, itemsOf, textOf } from '../../reading/syntax';
import { Binding, inner, ScopeSyntax, unpackTuple } from '../../scopes/scope-syntax';
import { Import } from '../../scopes/scopes';

const QUERY = `
[(function_declaration) (method_declaration) (method_elem) (function_type)] @scope.function
(func_literal) @scope.lambda
[(type_spec) (type_alias)] @scope.class
[(block) (if_statement) (for_statement) (expression_switch_statement) (type_switch_statement)
 (expression_case) (type_case) (default_case) (communication_case)] @scope

(parameter_declaration name: (_) @parameter type: (_) @of.type)
(variadic_parameter_declaration) @parameter
(type_parameter_declaration name: (_) @type.whole type: (_) @of.type)
(method_declaration receiver: (parameter_list (parameter_declaration type: [
    (generic_type (type_arguments (type_elem (type_identifier) @type.whole)))
    (pointer_type (generic_type (type_arguments (type_elem (type_identifier) @type.whole))))])))

[(var_spec) (const_spec) (short_var_declaration)] @variable
(receive_statement ":=") @variable
(range_clause ":=") @variable
(type_switch_statement alias: (expression_list (identifier) @variable) value: (_) @of.value)
(type_switch_statement alias: (expression_list (identifier) @narrowed) (type_case "case" . (_) @of.type . ":") @narrowing)
[(type_spec name: (_) @type) (type_alias name: (_) @type)] @definition
[(type_spec) (type_alias) (struct_type) (interface_type (_))] @inner

(call_expression function: (_) @call)
(type_conversion_expression type: (generic_type) @call)
(import_spec) @import
`;

function imports(node: Node): Import[] {
    const [path, alias] = [field(node, 'path'), field(node, 'name')];
    if (!path || alias?.text === '_') {
        return [];
    }
    const module = path.text.slice(1, -1);
    const name =
        alias?.text ??
        module
            .replace(/[/.]v\d+$/, '')
            .split('/')
            .at(-1) ??
        '';
    return [{ name: name === '.' ? '*' : name, at: alias?.startIndex ?? path.startIndex + 1, module }];
}

/** Pairs names with values. If one value gives several results, each name gets one of those. */
function paired({ node, role }: Binding, names: Node[], values: Node | undefined): Binding[] {
    const type = textOf(field(node, 'type'));
    const list = values?.type === 'expression_list' ? itemsOf(values) : [values];
    const named = names.filter(name => name.isNamed);
    return named.length > 1 && list.length === 1 && list[0] && !type
        ? unpackTuple({ node, role, value: list[0] }, named)
        : named.map((name, index) => ({ node: name, role, type, value: list[index] }));
}

const unpackSpec = (binding: Binding): Binding[] =>
    paired(binding, binding.node.childrenForFieldName('name'), field(binding.node, 'value'));
const unpackAssignment = (binding: Binding): Binding[] =>
    paired(binding, itemsOf(field(binding.node, 'left')), field(binding.node, 'right'));

export const goScopes: ScopeSyntax = {
    query: QUERY,
    unpackers: {
        var_spec: unpackSpec,
        const_spec: unpackSpec,
        short_var_declaration: unpackAssignment,
        receive_statement: unpackAssignment,
        range_clause: binding => {
            const [key, element] = itemsOf(field(binding.node, 'left'));
            const ranged = { ...binding, value: field(binding.node, 'right') };
            return [...inner(ranged, key, 'key'), ...inner(ranged, element, 'element')];
        },
        variadic_parameter_declaration: binding =>
            inner({ ...binding, type: `...${textOf(field(binding.node, 'type'))}` }, field(binding.node, 'name')),
        identifier: binding => (binding.node.text === '_' ? [] : [binding])
    },
    imports,
    innerType(node, isInFunction) {
        if (node.type.startsWith('type_')) {
            return isInFunction ? { before: 'type ' } : undefined;
        }
        return /^type_(?:spec|alias)$/.test(node.parent?.type ?? '') ? undefined : { before: 'type _ ' };
    },
    reassigns: true
};

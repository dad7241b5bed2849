import type { Node } from 'web-tree-sitter';
import { field, itemsOf, textOf } from '../../reading/syntax';
import { Binding, inner, ScopeSyntax } from '../../scopes/scope-syntax';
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
[(type_spec name: (_) @type) (type_alias name: (_) @type)] @definition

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

/** Pairs names with values. If one value gives several results, it goes to the first name. */
function paired({ node, role }: Binding, names: Node[], values: Node | undefined): Binding[] {
    const type = textOf(field(node, 'type'));
    const list = values?.type === 'expression_list' ? itemsOf(values) : [values];
    return names.filter(name => name.isNamed).map((name, index) => ({ node: name, role, type, value: list[index] }));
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
            return [...inner(binding, key), ...inner({ ...binding, value: field(binding.node, 'right') }, element, 'element')];
        },
        variadic_parameter_declaration: binding =>
            inner({ ...binding, type: `...${textOf(field(binding.node, 'type'))}` }, field(binding.node, 'name')),
        identifier: binding => (binding.node.text === '_' ? [] : [binding])
    },
    imports,
    reassigns: true
};

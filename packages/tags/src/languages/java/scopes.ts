import type { Node } from 'web-tree-sitter';
import { childOfType, field, textOf } from '../../reading/syntax';
import { importOf, ScopeSyntax } from '../../scopes/scope-syntax';
import { Import } from '../../scopes/scopes';

const QUERY = `
[(method_declaration) (constructor_declaration)] @scope.function
(lambda_expression) @scope.lambda
[(class_declaration) (interface_declaration) (record_declaration) (class_body) (enum_body)] @scope.class
[(block) (constructor_body) (for_statement) (enhanced_for_statement) (catch_clause) (switch_block) (switch_rule)] @scope
(try_with_resources_statement body: (_) @until) @scope

(formal_parameter type: (_) @of.type name: (_) @parameter)
(spread_parameter) @parameter
(catch_formal_parameter (catch_type) @of.type name: (_) @parameter)
(inferred_parameters (identifier) @parameter)
(lambda_expression parameters: (identifier) @parameter)
(record_declaration parameters: (formal_parameters (formal_parameter name: (_) @nonlocal)))
(type_parameter (type_identifier) @type.whole (type_bound . (_) @of.type)?)

(local_variable_declaration type: (_) @of.type declarator: (variable_declarator name: (_) @variable value: (_)? @of.value))
(resource type: (_) @of.type name: (_) @variable value: (_) @of.value)
(enhanced_for_statement type: (_) @of.type name: (_) @variable value: (_) @of.elements)
(instanceof_expression right: (_) @of.type name: (_) @variable)
(type_pattern (_) @of.type . (identifier) @variable)
(record_pattern_component (_) @of.type . (identifier) @variable)
[(class_declaration name: (_) @type) (interface_declaration name: (_) @type)
 (record_declaration name: (_) @type) (enum_declaration name: (_) @type)] @definition
(block [(class_declaration) (interface_declaration) (record_declaration) (enum_declaration)] @inner)
(object_creation_expression (class_body) @inner)
(lambda_expression body: (expression) @result)

(method_invocation name: (_) @call)
(object_creation_expression type: (_) @call)
(explicit_constructor_invocation constructor: (_) @call)
(import_declaration) @import
`;

function imports(node: Node): Import[] {
    const path = childOfType(node, 'scoped_identifier', 'identifier');
    const star = childOfType(node, 'asterisk');
    if (path && star) {
        return [{ name: '*', at: star.startIndex, module: path.text }];
    }
    const name = field(path, 'name');
    return name ? [importOf(field(path, 'scope')?.text ?? '', name)] : [];
}

export const javaScopes: ScopeSyntax = {
    query: QUERY,
    unpackers: {
        spread_parameter: ({ node, role }) => {
            const name = field(childOfType(node, 'variable_declarator'), 'name');
            const type = textOf(node.namedChildren.find(child => child.type !== 'modifiers'));
            return name ? [{ node: name, role, type: `${type}...` }] : [];
        }
    },
    imports,
    innerType: node => (node.type === 'class_body' ? { before: `class _ extends ${textOf(field(node.parent, 'type'))} ` } : {}),
    inferredType: 'var'
};

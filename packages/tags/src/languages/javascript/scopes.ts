import type { Node } from 'web-tree-sitter';
import { field, itemsOf } from '../../reading/syntax';
import { inner, ScopeSyntax, unpackChildren, Unpacker } from '../../scopes/scope-syntax';
import { annotatedType } from './bindings';
import { javascriptImports } from './imports';

/** The part of the query that JavaScript and TypeScript share. */
export const SCRIPT_QUERY = `
[(function_declaration) (generator_function_declaration) (method_definition)] @scope.function
[(arrow_function) (function_expression) (generator_function)] @scope.lambda
[(class_declaration) (class)] @scope.class
[(statement_block) (for_statement) (for_in_statement) (catch_clause) (switch_body)] @scope

(formal_parameters (_) @parameter)
(arrow_function parameter: (_) @parameter)
(catch_clause) @parameter

(lexical_declaration (variable_declarator) @variable.whole)
(variable_declaration (variable_declarator) @variable.hoisted)
(for_in_statement kind: "var") @variable.hoisted
(for_in_statement kind: _) @variable
[(function_declaration) (generator_function_declaration)] @function.whole @definition
[(function_expression) (generator_function)] @function
(class_declaration name: (_) @type.whole) @definition
(class name: (_) @type)
(assignment_expression left: (member_expression object: (this) property: (_) @attribute) right: (_) @of.value)

(return_statement (_) @result)
(arrow_function body: (expression) @result)
(binary_expression left: (_) @narrowed operator: "instanceof" right: (_) @of.type) @test
((call_expression function: (_) @of.predicate arguments: (arguments . [(identifier) (member_expression)] @narrowed)) @test
    (#match? @of.predicate "(^|[.])(is|has)[A-Za-z0-9]*$"))

(call_expression function: (_) @call)
(decorator [(identifier) (member_expression)] @call)
(new_expression constructor: (_) @call)
[(import_statement) (export_statement)] @import
(variable_declarator value: [
    (call_expression function: (identifier) @_require arguments: (arguments . (string)))
    (member_expression object: (call_expression function: (identifier) @_require arguments: (arguments . (string))))]
    (#eq? @_require "require")) @import
`;

export const JSX_QUERY = `
([(jsx_opening_element name: (_) @call) (jsx_self_closing_element name: (_) @call)] (#match? @call "(^|[.])[A-Z][^.]*$"))
`;

/** Makes an unpacker for a node that has a name or a pattern in a field, and perhaps a type and a value. */
export function unpackField(name: string): Unpacker {
    return ({ node, role }) => inner({ node, role, type: annotatedType(node), value: field(node, 'value') }, field(node, name));
}

const unpackFunction: Unpacker = ({ node, role }) =>
    inner({ node, role, type: annotatedType(node, 'return_type') }, field(node, 'name'));

const unpackMember: Unpacker = binding => {
    const key = field(binding.node, 'key');
    const member = key?.text.replace(/^["'](.*)["']$/, '$1') ?? '';
    return inner(binding, field(binding.node, 'value'), key?.type === 'computed_property_name' ? 'element' : { member });
};

/** The position of an item in an array's pattern, which may have holes, as in `[, second]`. */
function positionOf(item: Node): number {
    return item.parent!.children.filter(({ type, startIndex }) => type === ',' && startIndex < item.startIndex).length;
}

export const javascriptScopes: ScopeSyntax = {
    query: `${SCRIPT_QUERY}${JSX_QUERY}(using_declaration (variable_declarator) @variable.whole)`,
    unpackers: {
        variable_declarator: unpackField('name'),
        catch_clause: unpackField('parameter'),
        for_in_statement: ({ node, role }) =>
            field(node, 'operator')?.type === 'of'
                ? inner({ node, role, value: field(node, 'right') }, field(node, 'left'), 'element')
                : inner({ node, role }, field(node, 'left')),
        function_declaration: unpackFunction,
        generator_function_declaration: unpackFunction,
        function_expression: unpackFunction,
        generator_function: unpackFunction,
        object_pattern: unpackChildren,
        rest_pattern: unpackChildren,
        pair_pattern: unpackMember,
        shorthand_property_identifier_pattern: binding => inner(binding, binding.node, { member: binding.node.text }),
        array_pattern: binding =>
            itemsOf(binding.node).flatMap(item =>
                item.type === 'rest_pattern' ? inner(binding, item) : inner(binding, item, { member: String(positionOf(item)) })
            ),
        object_assignment_pattern: binding => inner(binding, field(binding.node, 'left')),
        // A default is the value of a parameter, but not of a part of a pattern.
        assignment_pattern: binding =>
            inner(
                binding.steps?.length ? binding : { ...binding, value: field(binding.node, 'right') },
                field(binding.node, 'left')
            )
    },
    imports: javascriptImports,
    reassigns: true
};

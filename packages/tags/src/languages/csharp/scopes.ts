import type { Node } from 'web-tree-sitter';
import { withoutConditionals } from '../../masks/conditionals';
import { childOfType, field, itemsOf, textOf } from '../../reading/syntax';
import { lastNameOf } from '../../scopes/callee';
import { importOf, inner, ScopeSyntax, Unpacker, unpackTuple } from '../../scopes/scope-syntax';
import { Import } from '../../scopes/scopes';

const QUERY = `
[(method_declaration) (constructor_declaration) (operator_declaration) (conversion_operator_declaration) (indexer_declaration)
 (delegate_declaration) (local_function_statement) (accessor_declaration)] @scope.function
[(lambda_expression) (anonymous_method_expression)] @scope.lambda
[(class_declaration) (struct_declaration) (interface_declaration) (record_declaration)] @scope.class
[(block) (arrow_expression_clause) (for_statement) (foreach_statement) (while_statement) (using_statement) (fixed_statement)
 (catch_clause) (switch_section) (switch_expression_arm) (query_expression)] @scope

[(parameter) (implicit_parameter) (catch_declaration)] @parameter
(parameter_list type: (_) @of.type name: (_) @parameter)
(record_declaration (parameter_list (parameter name: (_) @nonlocal)))
(type_parameter name: (_) @type.whole)

; The statements of a program may stand at the top level, where they make no tags.
(variable_declaration type: (_) @of.type (variable_declarator) @variable.untagged)
[(declaration_expression) (declaration_pattern) (recursive_pattern) (var_pattern) (list_pattern)] @variable.untagged
(foreach_statement type: (_)? @of.type left: (_) @variable right: (_) @of.elements)
(from_clause type: (_)? @of.type name: (_) @variable "in" (_) @of.elements)
(join_clause (identifier) @variable . "in" . (_) @of.elements)
(let_clause . (identifier) @variable (_) @of.value)
(join_into_clause (identifier) @variable)
(query_expression (identifier) @variable)
(local_function_statement type: (_) @of.type name: (_) @function.whole) @definition

(invocation_expression function: (_) @call)
(object_creation_expression type: (_) @call)
(constructor_initializer ["base" "this"] @call)
(lambda_expression body: (expression) @result)
(using_directive) @import
`;

const INFERRED_TYPE = 'var';

function imports(node: Node): Import[] {
    const [path, alias] = [itemsOf(node).at(-1), field(node, 'name')];
    if (path && !alias) {
        return [{ name: '*', at: path.startIndex, module: path.text }];
    }
    const name = path && lastNameOf(path);
    return name ? [importOf(field(path, 'qualifier')?.text ?? '', name, alias)] : [];
}

/** For a node that may have a type, a name or a pattern, and a value after `=`. */
const unpackDeclarator: Unpacker = binding => {
    const { node } = binding;
    const written = textOf(field(node, 'type'));
    const type = written === INFERRED_TYPE ? undefined : (written ?? binding.type);
    const value = childOfType(node, '=')?.nextNamedSibling ?? undefined;
    return inner(
        { ...binding, type, value },
        field(node, 'name') ?? childOfType(node, 'tuple_pattern', 'parenthesized_variable_designation')
    );
};

const unpackItems: Unpacker = binding => unpackTuple(binding, itemsOf(binding.node));

export const csharpScopes: ScopeSyntax = {
    query: QUERY,
    unpackers: {
        parameter: unpackDeclarator,
        catch_declaration: unpackDeclarator,
        variable_declarator: unpackDeclarator,
        declaration_expression: unpackDeclarator,
        declaration_pattern: unpackDeclarator,
        recursive_pattern: unpackDeclarator,
        var_pattern: unpackDeclarator,
        list_pattern: unpackDeclarator,
        tuple_pattern: unpackItems,
        parenthesized_variable_designation: unpackItems,
        implicit_parameter: binding => [binding]
    },
    imports,
    inferredType: INFERRED_TYPE,
    mask: withoutConditionals
};

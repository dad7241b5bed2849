import type { Node } from 'web-tree-sitter';
import { childOfType, field, itemsOf } from '../../reading/syntax';
import { lastNameOf } from '../../scopes/callee';
import { importOf, ScopeSyntax, unpackTuple } from '../../scopes/scope-syntax';
import { Import } from '../../scopes/scopes';
import { maskMacros } from '../c/scope-mask';
import { C_QUERY, cScopes, unpackDeclaration } from '../c/scopes';

const QUERY = `
(lambda_expression) @scope.lambda
[(if_statement) (while_statement) (switch_statement) (for_range_loop) (catch_clause) (requires_expression)] @scope
(template_declaration) @scope.class

[(optional_parameter_declaration) (variadic_parameter_declaration)] @parameter
[(type_parameter_declaration) (optional_type_parameter_declaration) (variadic_type_parameter_declaration)] @type
(for_range_loop right: (_) @of.elements) @variable
(lambda_capture_initializer left: (_) @variable right: (_) @of.value)
(alias_declaration name: (_) @type type: (_) @of.type) @definition
(class_specifier name: (_) @type body: (_)) @definition
(class_specifier body: (_)) @inner

(new_expression type: (_) @call)
(compound_literal_expression type: (_) @call)
[(using_declaration) (namespace_alias_definition)] @import
`;

function imports(node: Node): Import[] {
    const [path, alias] = [node.lastNamedChild, field(node, 'name')];
    if (!path) {
        return [];
    }
    const module = path.text.replace(/\s/g, '');
    if (alias || childOfType(node, 'namespace', 'enum')) {
        return [{ name: alias?.text ?? '*', at: (alias ?? path).startIndex, module }];
    }
    const name = lastNameOf(path);
    return name ? [importOf(module.slice(0, -name.text.length).replace(/::$/, ''), name)] : [];
}

const unpackTypeParameter: typeof unpackDeclaration = binding => {
    const name = binding.node.firstNamedChild;
    return name && name.id !== field(binding.node, 'default_type')?.id ? [{ ...binding, node: name }] : [];
};

export const cppScopes: ScopeSyntax = {
    ...cScopes,
    query: C_QUERY + QUERY,
    unpackers: {
        ...cScopes.unpackers,
        optional_parameter_declaration: unpackDeclaration,
        variadic_parameter_declaration: unpackDeclaration,
        for_range_loop: unpackDeclaration,
        type_parameter_declaration: unpackTypeParameter,
        optional_type_parameter_declaration: unpackTypeParameter,
        variadic_type_parameter_declaration: unpackTypeParameter,
        structured_binding_declarator: binding => unpackTuple(binding, itemsOf(binding.node))
    },
    imports,
    mask: text => maskMacros(text, true)
};

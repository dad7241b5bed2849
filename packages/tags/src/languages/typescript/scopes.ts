import { field, textOf } from '../../reading/syntax';
import { inner, ScopeSyntax } from '../../scopes/scope-syntax';
import { javascriptScopes, JSX_QUERY, SCRIPT_QUERY, unpackField } from '../javascript/scopes';

const QUERY = `
[(function_signature) (method_signature) (abstract_method_signature) (call_signature) (construct_signature) (function_type)
 (constructor_type)] @scope.function
[(abstract_class_declaration) (interface_declaration) (type_alias_declaration)] @scope.class
[(internal_module) (module) (ambient_declaration)] @scope.namespace
(index_signature) @scope
(conditional_type consequence: (_) @until) @scope

(import_alias) @import
(type_identifier) @typeName
(type_parameter) @type.whole
(infer_type . (type_identifier) @type)
(mapped_type_clause name: (_) @type type: (_) @of.type)
(index_signature name: (_) @parameter index_type: (_) @of.type)
[(abstract_class_declaration name: (_) @type.whole) (interface_declaration name: (_) @type.whole)
 (type_alias_declaration name: (_) @type.whole) (enum_declaration name: (_) @type.whole)] @definition
`;

export const typescriptScopes: ScopeSyntax = {
    ...javascriptScopes,
    query: SCRIPT_QUERY + QUERY,
    unpackers: {
        ...javascriptScopes.unpackers,
        required_parameter: unpackField('pattern'),
        optional_parameter: unpackField('pattern'),
        type_parameter: ({ node, role }) =>
            inner({ node, role, type: textOf(field(node, 'constraint')?.lastNamedChild) }, field(node, 'name'))
    }
};

export const tsxScopes: ScopeSyntax = { ...typescriptScopes, query: typescriptScopes.query + JSX_QUERY };

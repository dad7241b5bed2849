import type { Node } from 'web-tree-sitter';
import { childOfType, field, itemsOf, textOf } from '../../reading/syntax';
import { Binding, importOf, inner, moduleImport, ScopeSyntax, unpackChildren, Unpacker } from '../../scopes/scope-syntax';
import { Import } from '../../scopes/scopes';

const QUERY = `
(function_definition) @scope.function
(lambda) @scope.lambda
(class_definition) @scope.class
[(list_comprehension) (set_comprehension) (dictionary_comprehension) (generator_expression)] @scope

(parameters (_) @parameter)
(lambda_parameters (_) @parameter)
(function_definition type_parameters: (type_parameter (type) @type.whole))
(class_definition type_parameters: (type_parameter (type) @type.whole))
(global_statement (identifier) @nonlocal)
(nonlocal_statement (identifier) @nonlocal)

(assignment) @variable.whole
(assignment left: (attribute object: (identifier) @_self attribute: (_) @attribute) type: (_)? @of.type right: (_)? @of.value
    (#eq? @_self "self"))
(assignment left: (pattern_list (attribute object: (identifier) @_self attribute: (_) @attribute)) (#eq? @_self "self"))
(for_in_clause left: (_) @variable.whole "in" . (_) @of.elements)
(for_statement left: (_) @variable.whole.untagged right: (_) @of.elements)
(named_expression name: (_) @variable.hoisted.untagged value: (_) @of.value)
(except_clause (as_pattern . (_) @of.type alias: (_) @variable.whole.untagged))
(as_pattern . (_) @of.value alias: (_) @variable.whole.untagged)
(as_pattern (case_pattern) (identifier) @variable.whole.untagged)
(case_pattern (dotted_name . (identifier) @variable.whole.untagged .))
(keyword_pattern (dotted_name . (identifier) @variable.whole.untagged .))
(splat_pattern (identifier) @variable.whole.untagged)
(function_definition name: (_) @function.whole return_type: (_)? @of.type) @definition
(class_definition name: (_) @type.whole) @definition

(return_statement (_) @result)
(lambda body: (_) @result)
((call function: (identifier) @_test arguments: (argument_list . (_) @narrowed . (_) @of.type)) @test (#eq? @_test "isinstance"))

(call function: (_) @call)
(decorator [(identifier) (attribute)] @call)
[(import_statement) (import_from_statement)] @import
`;

function imports(node: Node): Import[] {
    const from = field(node, 'module_name')?.text;
    const star = childOfType(node, 'wildcard_import');
    if (from && star) {
        return [moduleImport(from, star)];
    }
    return node.childrenForFieldName('name').map(item => {
        const [path, alias] = [field(item, 'name') ?? item, field(item, 'alias')];
        const first = path.firstNamedChild ?? path;
        return from ? importOf(from, path, alias) : moduleImport((alias ? path : first).text, alias ?? first);
    });
}

const SEQUENCE = /^(?:expression_list|tuple|list)$/;

/** Of `a, b = c, d`, each name gets its own value. */
const unpackSequence: Unpacker = binding => {
    const { node, value, steps } = binding;
    const targets = itemsOf(node);
    const values = value && !steps?.length && SEQUENCE.test(value.type) ? itemsOf(value) : [];
    return targets.flatMap((target, index) =>
        values.length === targets.length
            ? inner({ ...binding, value: values[index] }, target)
            : target.type === 'list_splat_pattern'
              ? inner(binding, target)
              : inner(binding, target, { member: String(index) })
    );
};

function unpackAssignment({ node, role }: Binding): Binding[] {
    let value = field(node, 'right');
    while (value?.type === 'assignment') {
        value = field(value, 'right');
    }
    return inner({ node, role, type: textOf(field(node, 'type')), value }, field(node, 'left'));
}

function unpackParameter({ node, role }: Binding): Binding[] {
    const name = node.firstNamedChild;
    // The annotation of `*args` is the type of each argument.
    const type = name?.type === 'identifier' ? textOf(field(node, 'type')) : undefined;
    return inner({ node, role, type, value: field(node, 'value') }, name);
}

export const pythonScopes: ScopeSyntax = {
    query: QUERY,
    unpackers: {
        assignment: unpackAssignment,
        typed_parameter: unpackParameter,
        default_parameter: unpackParameter,
        typed_default_parameter: unpackParameter,
        pattern_list: unpackSequence,
        tuple_pattern: unpackSequence,
        list_pattern: unpackSequence,
        tuple: unpackSequence,
        list_splat_pattern: unpackChildren,
        dictionary_splat_pattern: unpackChildren,
        as_pattern_target: unpackChildren,
        type: unpackChildren,
        splat_type: unpackChildren,
        constrained_type: binding =>
            inner({ ...binding, type: textOf(binding.node.lastNamedChild) }, binding.node.firstNamedChild)
    },
    imports,
    reassigns: true
};

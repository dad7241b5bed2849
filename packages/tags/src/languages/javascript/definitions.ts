import type { Node } from 'web-tree-sitter';
import { Parameter, Tag, TagDetails } from '../../model/tag';
import { searchFor } from '../../reading/node-search';
import { childOfType, childrenOfType, field, itemsOf, MaybeNode, NamePart, tag, textOf } from '../../reading/syntax';
import { TagReader } from '../../reading/tag-reader';
import { annotatedType, Binding, bindingFor, unwrapped } from './bindings';

type Name = NamePart | MaybeNode;

const FUNCTION_VALUES = ['arrow_function', 'function_expression', 'generator_function'];
export const DEFINING_VALUES = [...FUNCTION_VALUES, 'class'];

const DECLARATIONS = [
    'function_declaration',
    'generator_function_declaration',
    'function_signature',
    'method_definition',
    'class_declaration',
    'abstract_class_declaration',
    'interface_declaration',
    'enum_declaration',
    'type_alias_declaration',
    'internal_module'
];

/** The functions and types that have a name, wherever they stand in statements, callbacks and literals. */
export const nestedDefinitions = searchFor(
    [...DECLARATIONS, ...DEFINING_VALUES],
    node => !DEFINING_VALUES.includes(node.type) || bindingFor(node) !== undefined
);

export function isFunctionValue(value: MaybeNode): boolean {
    return FUNCTION_VALUES.includes(value?.type ?? '');
}

function parameterOf(node: Node): Parameter {
    const pattern = field(node, 'pattern') ?? (node.type === 'assignment_pattern' ? field(node, 'left') : node);
    return { name: textOf(pattern) ?? '', type: annotatedType(node) };
}

export function parametersOf(callable: Node): Parameter[] {
    const single = field(callable, 'parameter');
    return (single ? [single] : itemsOf(field(callable, 'parameters'))).map(parameterOf);
}

/** `callable` has the parameters and the body; `definition` is the same node, or the one that gives it a name. */
export function functionTag(definition: Node, name: Name, callable: Node, reader: TagReader, details?: TagDetails): Tag[] {
    return tag('function', definition, name, {
        ...details,
        parameters: parametersOf(callable),
        type: annotatedType(callable, 'return_type'),
        children: nestedDefinitions(field(callable, 'body'), reader)
    });
}

export function classTag(definition: Node, name: Name, node: Node, reader: TagReader, details?: TagDetails): Tag[] {
    const heritage = childOfType(node, 'class_heritage');
    // TypeScript's grammar has a clause for each keyword, and JavaScript's has the parent alone.
    const clauses = childrenOfType(heritage, 'extends_clause', 'implements_clause');
    const parents = (clauses.length > 0 ? clauses.flatMap(itemsOf) : itemsOf(heritage)).filter(
        parent => parent.type !== 'type_arguments'
    );
    return tag('type', definition, name, {
        ...details,
        specifier: 'class',
        parents: parents.map(parent => textOf(parent)),
        children: reader.tagsIn(field(node, 'body'))
    });
}

/** A name that is given a value is a function or a class if the value is one, and otherwise a variable. */
export function valueTag({ definition, name, value: expression, details = {} }: Binding, reader: TagReader): Tag[] {
    const value = unwrapped(expression);
    const { owner, protection } = details;
    if (!name) {
        return nestedDefinitions(value, reader);
    }
    if (value && isNextDeclaration(value, definition)) {
        const own = valueTag({ definition: value, name: field(value, 'name'), value }, reader);
        return [...tag('variable', definition, name, details).map(found => ({ ...found, range: found.selectionRange })), ...own];
    }
    if (value && isFunctionValue(value)) {
        return functionTag(definition, name, value, reader, { owner, protection });
    }
    if (value?.type === 'class') {
        return classTag(definition, name, value, reader, { owner, protection });
    }
    const children = value?.type === 'object' ? reader.tagsIn(value) : nestedDefinitions(value, reader);
    return tag('variable', definition, name, { ...details, children });
}

/**
 * After a half-typed `const a =`, the declaration below is a valid value to the grammar. Only its indentation shows that it is
 * the next declaration.
 */
function isNextDeclaration(value: Node, definition: Node): boolean {
    const [own, outer] = [value.startPosition, definition.startPosition];
    const isExported = definition.parent?.type === 'export_statement';
    const column = isExported ? definition.parent?.startPosition.column : outer.column;
    return own.row > outer.row && own.column === column && DEFINING_VALUES.includes(value.type) && Boolean(field(value, 'name'));
}

/** Drops plain data, and keeps functions, classes and the objects that hold some. */
export function withoutData(tags: Tag[]): Tag[] {
    return tags.filter(candidate => candidate.kind !== 'variable' || candidate.children);
}

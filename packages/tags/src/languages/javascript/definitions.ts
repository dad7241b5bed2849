import type { Node } from 'web-tree-sitter';
import { childOfType, childrenOfType, field, itemsOf, MaybeNode, NamePart, tag, textOf } from '../../syntax';
import { Parameter, Tag, TagDetails } from '../../tag';
import { TagReader } from '../../tag-reader';

type Name = NamePart | MaybeNode;

const FUNCTION_VALUES = ['arrow_function', 'function_expression', 'generator_function'];
const TRANSPARENT_EXPRESSIONS = ['parenthesized_expression', 'as_expression', 'satisfies_expression'];

export function annotatedType(node: MaybeNode, fieldName = 'type'): string | undefined {
    return textOf(field(node, fieldName))?.replace(/^: ?/, '');
}

export function unwrapped(expression: MaybeNode): MaybeNode {
    let inner = expression;
    while (inner && TRANSPARENT_EXPRESSIONS.includes(inner.type)) {
        inner = itemsOf(inner)[0];
    }
    return inner;
}

export function isFunctionValue(value: MaybeNode): boolean {
    return FUNCTION_VALUES.includes(value?.type ?? '');
}

function parameterOf(node: Node): Parameter {
    const pattern = field(node, 'pattern') ?? (node.type === 'assignment_pattern' ? field(node, 'left') : node);
    return { name: textOf(pattern) ?? '', type: annotatedType(node) };
}

/** `callable` has the parameters and the body; `definition` is the same node, or the one that gives it a name. */
export function functionTag(definition: Node, name: Name, callable: Node, reader: TagReader, details?: TagDetails): Tag[] {
    const single = field(callable, 'parameter');
    const body = field(callable, 'body');
    return tag('function', definition, name, {
        ...details,
        parameters: (single ? [single] : itemsOf(field(callable, 'parameters'))).map(parameterOf),
        type: annotatedType(callable, 'return_type'),
        children:
            body?.type === 'statement_block'
                ? reader.tagsIn(body).filter(inner => inner.kind === 'function' || inner.kind === 'type')
                : []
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
export function valueTag(
    definition: Node,
    name: Name,
    expression: MaybeNode,
    reader: TagReader,
    details: TagDetails = {}
): Tag[] {
    const value = unwrapped(expression);
    const { owner, protection } = details;
    if (value && isFunctionValue(value)) {
        return functionTag(definition, name, value, reader, { owner, protection });
    }
    if (value?.type === 'class') {
        return classTag(definition, name, value, reader, { owner, protection });
    }
    return tag('variable', definition, name, { ...details, children: value?.type === 'object' ? reader.tagsIn(value) : [] });
}

/** Drops plain data, and keeps functions, classes and the objects that hold some. */
export function withoutData(tags: Tag[]): Tag[] {
    return tags.filter(candidate => candidate.kind !== 'variable' || candidate.children);
}

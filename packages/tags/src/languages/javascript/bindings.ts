import type { Node } from 'web-tree-sitter';
import { Protection, TagDetails } from '../../model/tag';
import { childOfType, field, itemsOf, MaybeNode, NamePart, textOf, unquoted } from '../../reading/syntax';

/** A name that is given a value. */
export interface Binding {
    definition: Node;
    name: NamePart | MaybeNode;
    value: MaybeNode;
    details?: TagDetails;
}

const TRANSPARENT_EXPRESSIONS = ['parenthesized_expression', 'as_expression', 'satisfies_expression', 'type_assertion'];

export function annotatedType(node: MaybeNode, fieldName = 'type'): string | undefined {
    return textOf(field(node, fieldName))?.replace(/^: ?/, '');
}

/** What parentheses, a cast or the `.bind(this)` of a function expression stand around. */
function wrappedIn(node: MaybeNode): MaybeNode {
    if (node?.type === 'call_expression') {
        const callee = field(node, 'function');
        const bound = field(callee, 'property')?.text === 'bind' ? field(callee, 'object') : undefined;
        return bound?.type === 'function_expression' ? bound : undefined;
    }
    return node && TRANSPARENT_EXPRESSIONS.includes(node.type)
        ? itemsOf(node)[node.type === 'type_assertion' ? 1 : 0]
        : undefined;
}

export function unwrapped(expression: MaybeNode): MaybeNode {
    let inner = expression;
    for (let next = wrappedIn(inner); next; next = wrappedIn(inner)) {
        inner = next;
    }
    return inner;
}

export function protectionOf(member: Node, name: MaybeNode): Protection | undefined {
    if (member.parent?.type !== 'class_body') {
        return undefined;
    }
    const written = textOf(childOfType(member, 'accessibility_modifier')) as Protection | undefined;
    return written ?? (name?.type === 'private_property_identifier' ? 'private' : 'public');
}

/**
 * The binding of a declarator. If it is the only one, its range includes the keyword, so that the comment above the statement
 * becomes its doc.
 */
function declared(declarator: Node): Binding {
    const statement = declarator.parent ?? declarator;
    const name = field(declarator, 'name');
    return {
        definition: statement.namedChildCount === 1 ? statement : declarator,
        name: name?.type === 'identifier' ? name : undefined,
        value: field(declarator, 'value'),
        details: { specifier: statement.firstChild?.type === 'const' ? 'constant' : undefined, type: annotatedType(declarator) }
    };
}

function assigned(definition: Node): Binding {
    const left = field(definition, 'left');
    const value = field(definition, 'right');
    const ownName = left?.text === 'module.exports' ? field(unwrapped(value), 'name') : undefined;
    if (ownName || left?.type === 'identifier') {
        return { definition, name: ownName ?? left, value };
    }
    const index = field(left, 'index');
    const owner = textOf(field(left, 'object'))?.replace(/\.prototype$/, '');
    const name = index?.type === 'string' ? unquoted(index) : field(left, 'property');
    return { definition, name, value, details: { owner: owner === 'this' ? undefined : owner } };
}

function property(definition: Node): Binding {
    const name = field(definition, 'name') ?? field(definition, 'property');
    const details = { protection: protectionOf(definition, name), type: annotatedType(definition) };
    return { definition, name: unquoted(name), value: field(definition, 'value'), details };
}

export function bindingOf(node: MaybeNode): Binding | undefined {
    switch (node?.type) {
        case 'variable_declarator':
            return declared(node);
        case 'assignment_expression':
        case 'augmented_assignment_expression':
            return assigned(node);
        case 'pair':
            return { definition: node, name: unquoted(field(node, 'key')), value: field(node, 'value') };
        case 'field_definition':
        case 'public_field_definition':
        case 'property_signature':
            return property(node);
        default:
            return undefined;
    }
}

/** The name of a function or class expression: the name that it is bound to, or else its own. */
export function bindingFor(value: Node): Binding | undefined {
    let parent = value.parent;
    parent = parent?.type === 'member_expression' ? parent.parent : parent;
    while (parent && wrappedIn(parent)) {
        parent = parent.parent;
    }
    const binding = bindingOf(parent);
    if (binding?.name && unwrapped(binding.value)?.equals(value)) {
        return binding;
    }
    const name = field(value, 'name');
    return name && { definition: value, name, value };
}

import type { Node } from 'web-tree-sitter';
import { childOfType, childrenOfType, field, itemsOf, MaybeNode, spanning, tag, textOf, unquoted } from '../../syntax';
import { Protection } from '../../tag';
import { descend, Rule, Rules } from '../../tag-reader';
import { SLASH_COMMENTS, TreeLanguage } from '../language';
import { annotatedType, classTag, functionTag, isFunctionValue, unwrapped, valueTag, withoutData } from './definitions';

function protectionOf(member: Node, name: MaybeNode): Protection | undefined {
    if (member.parent?.type !== 'class_body') {
        return undefined;
    }
    const written = textOf(childOfType(member, 'accessibility_modifier')) as Protection | undefined;
    return written ?? (name?.type === 'private_property_identifier' ? 'private' : 'public');
}

export const functionDeclaration: Rule = (node, reader) =>
    functionTag(node, field(node, 'name'), node, reader, { prototype: node.type === 'function_signature' });

export const classDeclaration: Rule = (node, reader) => classTag(node, field(node, 'name'), node, reader);

export const method: Rule = (node, reader) => {
    const name = field(node, 'name');
    const accessor = childOfType(node, 'get', 'set');
    return functionTag(node, unquoted(name), node, reader, {
        specifier: accessor ? `${accessor.type}ter` : name?.text === 'constructor' ? 'constructor' : undefined,
        protection: protectionOf(node, name),
        prototype: node.type === 'method_signature' && node.parent?.type === 'class_body'
    });
};

export const property: Rule = (node, reader) => {
    const name = field(node, 'name') ?? field(node, 'property');
    return valueTag(node, unquoted(name), field(node, 'value'), reader, {
        protection: protectionOf(node, name),
        type: annotatedType(node)
    });
};

function requiredModule(value: MaybeNode): Node | undefined {
    const call = value?.type === 'member_expression' ? field(value, 'object') : value;
    const required = call?.type === 'call_expression' && field(call, 'function')?.text === 'require';
    return required ? childOfType(field(call, 'arguments'), 'string') : undefined;
}

function boundNames(pattern: MaybeNode): Node[] {
    if (!pattern || pattern.type === 'identifier' || pattern.type === 'shorthand_property_identifier_pattern') {
        return pattern ? [pattern] : [];
    }
    const target = field(pattern, 'left') ?? field(pattern, 'value');
    return (target ? [target] : itemsOf(pattern)).flatMap(boundNames);
}

const variables: Rule = (node, reader) =>
    childrenOfType(node, 'variable_declarator').flatMap(declarator => {
        const name = field(declarator, 'name');
        const value = field(declarator, 'value');
        const required = requiredModule(value);
        if (required) {
            return tag('include', node, unquoted(required));
        }
        const specifier = node.firstChild?.type === 'const' ? 'constant' : undefined;
        return name?.type === 'identifier'
            ? valueTag(node, name, value, reader, { specifier, type: annotatedType(declarator) })
            : boundNames(name).flatMap(bound => tag('variable', node, bound, { specifier }));
    });

/** `Shape.prototype.area = function () {}` and `module.exports = { ... }`. */
const assignment: Rule = (node, reader) => {
    const left = field(node, 'left');
    const right = field(node, 'right');
    const owner = textOf(field(left, 'object'))?.replace(/\.prototype$/, '');
    const name = left?.type === 'identifier' ? left : field(left, 'property');
    return right?.type === 'assignment_expression'
        ? reader.tagsOf(right)
        : withoutData(valueTag(node, name, right, reader, { owner }));
};

const exportStatement: Rule = (node, reader) => {
    const source = field(node, 'source');
    if (source) {
        return tag('include', node, unquoted(source));
    }
    const value = field(node, 'value');
    return value
        ? withoutData(valueTag(node, childOfType(node, 'default'), value, reader))
        : spanning(node, reader.tagsOf(field(node, 'declaration')));
};

/** Older scripts keep all their definitions in a function that is called at once, or handed to one that is. */
const call: Rule = (node, reader) => {
    const callee = unwrapped(field(node, 'function'));
    const called = callee?.type === 'member_expression' ? unwrapped(field(callee, 'object')) : callee;
    const wrappers = isFunctionValue(called) ? [called, ...itemsOf(field(node, 'arguments')).filter(isFunctionValue)] : [];
    return wrappers.flatMap(wrapper => reader.tagsOf(field(wrapper, 'body')));
};

export const javascriptRules: Rules = {
    import_statement: node => tag('include', node, unquoted(field(childOfType(node, 'import_require_clause') ?? node, 'source'))),
    export_statement: exportStatement,
    function_declaration: functionDeclaration,
    generator_function_declaration: functionDeclaration,
    class_declaration: classDeclaration,
    method_definition: method,
    field_definition: property,
    pair: (node, reader) => withoutData(valueTag(node, unquoted(field(node, 'key')), field(node, 'value'), reader)),
    lexical_declaration: variables,
    variable_declaration: variables,
    assignment_expression: assignment,
    call_expression: call,
    expression_statement: descend,
    parenthesized_expression: descend,
    unary_expression: descend,
    statement_block: descend,
    if_statement: (node, reader) => withoutData(descend(node, reader)),
    else_clause: descend,
    try_statement: (node, reader) => withoutData(descend(node, reader))
};

export const javascript: TreeLanguage = {
    id: 'javascript',
    aliases: ['javascriptreact'],
    names: ['js', 'jsx'],
    extensions: ['.js', '.mjs', '.cjs', '.jsx'],
    interpreters: ['node', 'nodejs', 'gjs'],
    grammar: 'tree-sitter-javascript/tree-sitter-javascript.wasm',
    parameterStyle: 'name: type',
    comments: { ...SLASH_COMMENTS, between: /^@[\w.]+(\(.*\))?$/ },
    completions: [' {}', ';'],
    rules: javascriptRules
};

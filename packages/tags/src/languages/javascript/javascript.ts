import type { Node } from 'web-tree-sitter';
import { blank } from '../../masks/blanking';
import { sameRule } from '../../reading/node-search';
import { spelling } from '../../reading/spelling';
import { childOfType, field, itemsOf, MaybeNode, spanning, tag, unquoted } from '../../reading/syntax';
import { descend, Rule, Rules } from '../../reading/tag-reader';
import { SLASH_COMMENTS, TreeLanguage } from '../language';
import { bindingFor, bindingOf, protectionOf, unwrapped } from './bindings';
import { classTag, DEFINING_VALUES, functionTag, isFunctionValue, nestedDefinitions, valueTag, withoutData } from './definitions';
import { javascriptScopes } from './scopes';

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

export const boundValue: Rule = (node, reader) => {
    const binding = DEFINING_VALUES.includes(node.type) ? bindingFor(node) : bindingOf(node);
    return binding ? valueTag(binding, reader) : [];
};

function requiredModule(value: MaybeNode): Node | undefined {
    const call = value?.type === 'member_expression' ? field(value, 'object') : value;
    const required = call?.type === 'call_expression' && field(call, 'function')?.text === 'require';
    return required ? childOfType(field(call, 'arguments'), 'string') : undefined;
}

function boundNames(pattern: MaybeNode): Node[] {
    const names: Node[] = [];
    const pending = pattern ? [pattern] : [];
    for (let next = pending.pop(); next; next = pending.pop()) {
        if (next.type === 'identifier' || next.type === 'shorthand_property_identifier_pattern') {
            names.push(next);
        }
        const target = field(next, 'left') ?? field(next, 'value');
        (target ? [target] : itemsOf(next).reverse()).forEach(part => pending.push(part));
    }
    return names;
}

/** The last assignment of `a = b = 0`, which has the value. Any other node is returned as it is. */
function lastAssignment(node: MaybeNode): MaybeNode {
    let last = node;
    while (last?.type === 'assignment_expression' && field(last, 'right')?.type === 'assignment_expression') {
        last = field(last, 'right');
    }
    return last;
}

const declarator: Rule = (node, reader) => {
    const binding = bindingOf(node);
    if (!binding) {
        return [];
    }
    const required = requiredModule(binding.value);
    if (required) {
        return tag('include', binding.definition, unquoted(required));
    }
    const last = lastAssignment(unwrapped(binding.value));
    const destructured = binding.name ? [] : boundNames(field(node, 'name'));
    return [
        ...destructured.flatMap(name => tag('variable', binding.definition, name, { specifier: binding.details?.specifier })),
        ...valueTag({ ...binding, value: last?.type === 'assignment_expression' ? field(last, 'right') : last }, reader)
    ];
};

/** `Shape.prototype.area = function () {}` and `module.exports = { ... }`. Plain data counts only on a prototype. */
const assignment: Rule = (node, reader) => {
    const last = lastAssignment(node) ?? node;
    const tags = boundValue(last, reader);
    return field(field(field(last, 'left'), 'object'), 'property')?.text === 'prototype' ? tags : withoutData(tags);
};

const exportStatement: Rule = (node, reader) => {
    const source = field(node, 'source');
    const declaration = field(node, 'declaration');
    if (source || declaration) {
        return source ? tag('include', node, unquoted(source)) : spanning(node, reader.tagsOf(declaration));
    }
    const value = field(node, 'value') ?? itemsOf(node).at(-1);
    return withoutData(valueTag({ definition: node, name: childOfType(node, 'default'), value }, reader));
};

/** Older scripts keep all their definitions in a function that is called at once, or handed to one that is. */
function wrappersIn(expression: MaybeNode): MaybeNode[] {
    const call = expression?.type === 'unary_expression' ? unwrapped(field(expression, 'argument')) : expression;
    const callee = unwrapped(field(call, 'function'));
    const called = callee?.type === 'member_expression' ? unwrapped(field(callee, 'object')) : callee;
    const wrappers = isFunctionValue(called) ? [called, ...itemsOf(field(call, 'arguments')).filter(isFunctionValue)] : [];
    return wrappers.some(wrapper => field(wrapper, 'name')) ? [] : wrappers.map(wrapper => field(wrapper, 'body'));
}

const expressionStatement: Rule = (node, reader) => {
    const expression = unwrapped(itemsOf(node)[0]);
    const required = requiredModule(expression);
    if (required) {
        return tag('include', node, unquoted(required));
    }
    if (expression?.type === 'assignment_expression') {
        return assignment(expression, reader);
    }
    const bodies = wrappersIn(expression);
    return bodies.length > 0 && bodies.every(body => body?.type === 'statement_block')
        ? bodies.flatMap(body => reader.tagsIn(body))
        : nestedDefinitions(node, reader);
};

export const javascriptRules: Rules = {
    import_statement: node => tag('include', node, unquoted(field(childOfType(node, 'import_require_clause') ?? node, 'source'))),
    export_statement: exportStatement,
    function_declaration: functionDeclaration,
    generator_function_declaration: functionDeclaration,
    class_declaration: classDeclaration,
    method_definition: method,
    ...sameRule(boundValue, ['field_definition', ...DEFINING_VALUES]),
    pair: (node, reader) => withoutData(boundValue(node, reader)),
    lexical_declaration: descend,
    variable_declaration: descend,
    variable_declarator: declarator,
    assignment_expression: assignment,
    expression_statement: expressionStatement,
    ...sameRule(nestedDefinitions, [
        'statement_block',
        'class_static_block',
        'spread_element',
        'if_statement',
        'switch_statement',
        'try_statement',
        'for_statement',
        'for_in_statement',
        'while_statement',
        'do_statement',
        'with_statement',
        'labeled_statement',
        'return_statement'
    ])
};

/** Matches the modifier `accessor` of a field, which the grammars do not know, at least after another modifier. */
const ACCESSOR = /\baccessor(?<=^[ \t]{0,80}(?:[@\w()]{1,40} ){0,4}accessor)(?= [#\w$]+[?!]? ?[=:;\n])/gm;

export const javascript: TreeLanguage = {
    id: 'javascript',
    aliases: ['javascriptreact'],
    names: ['js', 'jsx'],
    extensions: ['.js', '.mjs', '.cjs', '.jsx'],
    interpreters: ['node', 'nodejs', 'gjs'],
    grammar: 'tree-sitter-javascript/tree-sitter-javascript.wasm',
    parameterStyle: 'name: type',
    scopes: javascriptScopes,
    spelling: spelling('#', /#?(?:\w|\$)+/, /^#?\d/),
    comments: { ...SLASH_COMMENTS, between: /^@[\w.]+(\(.*\))?$|^\/\/ *(eslint-disable|@ts-|prettier-ignore)/ },
    completions: [' {}', ';'],
    mask: text => text.replace(ACCESSOR, blank),
    rules: javascriptRules
};

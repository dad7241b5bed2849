import type { Node } from 'web-tree-sitter';
import { Parameter, Tag } from '../../model/tag';
import { sameRule, searchFor } from '../../reading/node-search';
import { spelling } from '../../reading/spelling';
import { field, itemsOf, MaybeNode, spanning, tag, textOf, unquoted } from '../../reading/syntax';
import { Rule, TagReader } from '../../reading/tag-reader';
import { HASH_COMMENTS, TreeLanguage } from '../language';
import { maskRuby } from './mask';
import { argumentsOf, calledName, literalName, membersOf, MODIFIERS } from './members';

const DEFINITIONS = ['method', 'singleton_method', 'class', 'singleton_class', 'module'];
const VARIABLES = ['constant', 'class_variable', 'global_variable'];

const nestedDefinitions = searchFor(DEFINITIONS);

/** Outside methods, some calls and assignments define things too. */
const definitions = searchFor([...DEFINITIONS, 'alias', 'call', 'assignment', 'operator_assignment'], node =>
    node.type === 'call' ? CALLS.has(calledName(node)) : !node.type.endsWith('assignment') || targetsOf(node).length > 0
);

function members(body: MaybeNode, reader: TagReader): Tag[] {
    return membersOf(body, statement => definitions(statement, reader));
}

function parametersOf(node: MaybeNode): Parameter[] {
    return itemsOf(field(node, 'parameters')).map(parameter => {
        const name = textOf(field(parameter, 'name'));
        const withoutDefault = { optional_parameter: name, keyword_parameter: `${name}:` }[parameter.type];
        return { name: withoutDefault ?? textOf(parameter) };
    });
}

function ownerOf(object: MaybeNode): string | undefined {
    return object?.type === 'self' ? undefined : textOf(object);
}

const method: Rule = (node, reader) => {
    const name = field(node, 'name');
    const object = field(node, 'object');
    return tag('function', node, name, {
        specifier: object ? 'singleton' : name?.text === 'initialize' ? 'constructor' : undefined,
        owner: ownerOf(object),
        parameters: parametersOf(node),
        children: nestedDefinitions(field(node, 'body'), reader)
    });
};

function mixinsOf(body: MaybeNode): Node[] {
    return itemsOf(body)
        .filter(statement => ['include', 'prepend', 'extend'].includes(calledName(statement)))
        .flatMap(argumentsOf)
        .filter(mixin => mixin.type !== 'self');
}

const classOrModule: Rule = (node, reader) => {
    const path = field(node, 'name');
    const name = field(path, 'name') ?? path;
    const body = field(node, 'body');
    const children = members(body, reader);
    // In `class Shop`, `def Shop.open` is another spelling of `def self.open`.
    children.filter(member => member.owner === name?.text).forEach(member => delete member.owner);
    return tag(node.type === 'class' ? 'type' : 'module', node, name, {
        specifier: node.type === 'class' ? 'class' : undefined,
        owner: textOf(field(path, 'scope')),
        parents: [...itemsOf(field(node, 'superclass')), ...mixinsOf(body)].map(parent => textOf(parent)),
        children
    });
};

const singletonClass: Rule = (node, reader) => {
    const owner = ownerOf(field(node, 'value'));
    return members(field(node, 'body'), reader).map(member =>
        member.kind === 'function' ? { ...member, specifier: 'singleton', ...(owner && { owner }) } : member
    );
};

function targetsOf(assignment: Node): Node[] {
    const left = field(assignment, 'left');
    if (!left || (assignment.type === 'operator_assignment' && field(assignment, 'operator')?.type !== '||=')) {
        return [];
    }
    const targets = left.type === 'left_assignment_list' ? itemsOf(left) : [left];
    return targets.filter(target => target.type === 'scope_resolution' || VARIABLES.includes(target.type));
}

/** `Line = Struct.new(:label)` and its like. */
function builtClass(assignment: Node, target: Node, reader: TagReader): Tag[] | undefined {
    const call = field(assignment, 'right');
    const builder = /^(?:::)?(Class|Module|Struct|Data)$/.exec(field(call, 'receiver')?.text ?? '')?.[1];
    if (!builder || !['new', 'define'].includes(field(call, 'method')?.text ?? '')) {
        return undefined;
    }
    const symbols = argumentsOf(call).filter(argument => argument.type === 'simple_symbol');
    return tag(builder === 'Module' ? 'module' : 'type', assignment, field(target, 'name') ?? target, {
        specifier: { Class: 'class', Struct: 'struct', Data: 'struct' }[builder],
        owner: textOf(field(target, 'scope')),
        parents: builder === 'Class' ? argumentsOf(call).map(parent => textOf(parent)) : [],
        children: [
            ...symbols.flatMap(symbol => tag('variable', symbol, literalName(symbol))),
            ...members(field(field(call, 'block'), 'body'), reader)
        ]
    });
}

const assignment: Rule = (node, reader) => {
    const targets = targetsOf(node);
    const built = targets.length === 1 ? builtClass(node, targets[0], reader) : undefined;
    const variables = targets.flatMap(target =>
        tag('variable', node, field(target, 'name') ?? target, {
            specifier: target.type.endsWith('variable') ? undefined : 'constant',
            owner: textOf(field(target, 'scope'))
        })
    );
    return built ?? [...variables, ...definitions(field(node, 'right'), reader)];
};

function include(position: number): Rule {
    return node => {
        const path = argumentsOf(node)[position];
        return tag('include', node, path?.type === 'string' ? unquoted(path) : path);
    };
}

function attributes(specifier: string): Rule {
    return node => argumentsOf(node).flatMap(argument => tag('function', node, literalName(argument), { specifier }));
}

function definedMethod(specifier?: string): Rule {
    return (node, reader) => {
        const name = literalName(argumentsOf(node)[0]);
        const block = field(node, 'block');
        const children = nestedDefinitions(block, reader);
        return name ? tag('function', node, name, { specifier, parameters: parametersOf(block), children }) : children;
    };
}

/** `private def name`. */
const modified: Rule = (node, reader) => {
    const protection = MODIFIERS.get(calledName(node));
    return spanning(node, definitions(field(node, 'arguments'), reader)).map(member => ({ ...member, protection }));
};

const CALLS = new Map<string, Rule>([
    ['require', include(0)],
    ['require_relative', include(0)],
    ['load', include(0)],
    ['autoload', include(1)],
    ['attr', attributes('getter')],
    ['attr_reader', attributes('getter')],
    ['attr_writer', attributes('setter')],
    ['attr_accessor', attributes('accessor')],
    ['define_method', definedMethod()],
    ['define_singleton_method', definedMethod('singleton')],
    ['alias_method', node => tag('function', node, literalName(argumentsOf(node)[0]), { specifier: 'alias' })],
    ...[...MODIFIERS.keys()].map((name): [string, Rule] => [name, modified])
]);

const alias: Rule = node => {
    const name = field(node, 'name');
    return tag(name?.type === 'global_variable' ? 'variable' : 'function', node, literalName(name) ?? name, {
        specifier: 'alias'
    });
};

export const ruby: TreeLanguage = {
    id: 'ruby',
    extensions: ['.rb', '.rake', '.gemspec'],
    fileNames: ['rakefile', 'gemfile'],
    interpreters: ['ruby'],
    grammar: 'tree-sitter-ruby/tree-sitter-ruby.wasm',
    parameterStyle: 'name: type',
    spelling: spelling('@?!=~>', /(?:@@?|\$)\w+|\w+(?:[?!](?!=(?![=~>])))?/),
    comments: { ...HASH_COMMENTS, block: ['=begin', '=end'], between: /^sig \{.*\}$|^# *(frozen_string_literal|rubocop):/ },
    completions: ['; end', ' x; end', '| end', ' nil'],
    mask: maskRuby,
    maskKeepsLiterals: true,
    rules: {
        method,
        singleton_method: method,
        class: classOrModule,
        module: classOrModule,
        singleton_class: singletonClass,
        alias,
        assignment,
        operator_assignment: assignment,
        call: (node, reader) => (CALLS.get(calledName(node)) ?? definitions)(node, reader),
        ...sameRule(definitions, [
            'if',
            'unless',
            'case',
            'case_match',
            'while',
            'until',
            'for',
            'begin',
            'begin_block',
            'end_block',
            'if_modifier',
            'unless_modifier',
            'rescue_modifier',
            'binary',
            'parenthesized_statements',
            'body_statement'
        ])
    }
};

import type { Node } from 'web-tree-sitter';
import { Protection, Tag } from '../../model/tag';
import { childOfType, field, itemsOf, MaybeNode, spanning, tag, textOf, unquoted } from '../../reading/syntax';
import { descend, Rule } from '../../reading/tag-reader';
import { annotatedType } from '../javascript/bindings';
import { parametersOf } from '../javascript/definitions';
import { boundValue, classDeclaration, functionDeclaration, javascript, javascriptRules, method } from '../javascript/javascript';
import { TreeLanguage } from '../language';
import { tsxScopes, typescriptScopes } from './scopes';

const interfaceDeclaration: Rule = (node, reader) =>
    tag('type', node, field(node, 'name'), {
        specifier: 'interface',
        parents: itemsOf(childOfType(node, 'extends_type_clause')).map(parent => textOf(parent)),
        children: reader.tagsIn(field(node, 'body'))
    });

/** The operands of `A & B & C`, or the type alone. */
function partsOf(type: MaybeNode): Node[] {
    const parts: Node[] = [];
    let rest = type;
    while (rest?.type === 'intersection_type') {
        const operands = itemsOf(rest);
        parts.push(...operands.slice(-1));
        rest = operands.at(-2);
    }
    return (rest ? [...parts, rest] : parts).reverse();
}

/** An alias of an object type reads like an interface, and what it is intersected with like its parents. */
const typeAlias: Rule = (node, reader) => {
    const value = field(node, 'value');
    const parts = partsOf(value);
    const children = parts.flatMap(part => (part.type === 'object_type' ? reader.tagsIn(part) : []));
    const parents = parts.filter(part => part.type !== 'object_type').map(part => textOf(part));
    const details = children.length > 0 ? { parents, children } : { type: textOf(value) };
    return tag('type', node, field(node, 'name'), { specifier: 'typedef', ...details });
};

function parameterProperty(parameter: Node): Tag[] {
    const written = textOf(childOfType(parameter, 'accessibility_modifier')) as Protection | undefined;
    return written || childOfType(parameter, 'readonly', 'override_modifier')
        ? tag('variable', parameter, field(parameter, 'pattern'), {
              protection: written ?? 'public',
              type: annotatedType(parameter)
          })
        : [];
}

/** The properties that a constructor's parameters declare belong to the class, so they follow it as siblings. */
const methodDefinition: Rule = (node, reader) => [
    ...method(node, reader),
    ...(field(node, 'name')?.text === 'constructor' ? itemsOf(field(node, 'parameters')).flatMap(parameterProperty) : [])
];

const constructSignature: Rule = node =>
    tag('function', node, childOfType(node, 'new'), {
        specifier: 'constructor',
        parameters: parametersOf(node),
        type: annotatedType(node)
    });

const ambientDeclaration: Rule = (node, reader) => {
    const global = childOfType(node, 'global');
    return global
        ? tag('module', node, global, { specifier: 'namespace', children: reader.tagsIn(childOfType(node, 'statement_block')) })
        : spanning(node, descend(node, reader));
};

const enumDeclaration: Rule = node =>
    tag('type', node, field(node, 'name'), {
        specifier: 'enum',
        children: itemsOf(field(node, 'body')).flatMap(member =>
            tag('variable', member, unquoted(field(member, 'name') ?? member), { specifier: 'enumerator' })
        )
    });

const namespace: Rule = (node, reader) =>
    tag('module', node, unquoted(field(node, 'name')), { specifier: 'namespace', children: reader.tagsIn(field(node, 'body')) });

export const typescript: TreeLanguage = {
    id: 'typescript',
    names: ['ts'],
    extensions: ['.ts', '.mts', '.cts'],
    interpreters: ['ts-node', 'tsx', 'deno', 'bun'],
    grammar: 'tree-sitter-typescript/tree-sitter-typescript.wasm',
    parameterStyle: 'name: type',
    scopes: typescriptScopes,
    family: javascript.id,
    spelling: javascript.spelling,
    comments: javascript.comments,
    completions: javascript.completions,
    mask: javascript.mask,
    rules: {
        ...javascriptRules,
        ambient_declaration: ambientDeclaration,
        function_signature: functionDeclaration,
        abstract_class_declaration: classDeclaration,
        interface_declaration: interfaceDeclaration,
        type_alias_declaration: typeAlias,
        enum_declaration: enumDeclaration,
        internal_module: namespace,
        module: namespace,
        method_definition: methodDefinition,
        construct_signature: constructSignature,
        method_signature: method,
        abstract_method_signature: method,
        public_field_definition: boundValue,
        property_signature: boundValue
    }
};

export const tsx: TreeLanguage = {
    ...typescript,
    id: 'typescriptreact',
    names: ['tsx'],
    dialectOf: 'typescript',
    extensions: ['.tsx'],
    interpreters: [],
    grammar: 'tree-sitter-typescript/tree-sitter-tsx.wasm',
    scopes: tsxScopes
};

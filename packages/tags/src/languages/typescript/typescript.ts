import { childOfType, field, itemsOf, spanning, tag, textOf, unquoted } from '../../syntax';
import { descend, Rule } from '../../tag-reader';
import { classDeclaration, functionDeclaration, javascript, javascriptRules, method, property } from '../javascript/javascript';
import { TreeLanguage } from '../language';

const interfaceDeclaration: Rule = (node, reader) =>
    tag('type', node, field(node, 'name'), {
        specifier: 'interface',
        parents: itemsOf(childOfType(node, 'extends_type_clause')).map(parent => textOf(parent)),
        children: reader.tagsIn(field(node, 'body'))
    });

const typeAlias: Rule = (node, reader) => {
    const value = field(node, 'value');
    const details = value?.type === 'object_type' ? { children: reader.tagsIn(value) } : { type: textOf(value) };
    return tag('type', node, field(node, 'name'), { specifier: 'typedef', ...details });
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
    comments: javascript.comments,
    completions: javascript.completions,
    rules: {
        ...javascriptRules,
        ambient_declaration: (node, reader) =>
            childOfType(node, 'global') ? descend(node, reader) : spanning(node, descend(node, reader)),
        function_signature: functionDeclaration,
        abstract_class_declaration: classDeclaration,
        interface_declaration: interfaceDeclaration,
        type_alias_declaration: typeAlias,
        enum_declaration: enumDeclaration,
        internal_module: namespace,
        module: namespace,
        method_signature: method,
        abstract_method_signature: method,
        public_field_definition: property,
        property_signature: property
    }
};

export const tsx: TreeLanguage = {
    ...typescript,
    id: 'typescriptreact',
    names: ['tsx'],
    dialectOf: 'typescript',
    extensions: ['.tsx'],
    interpreters: [],
    grammar: 'tree-sitter-typescript/tree-sitter-tsx.wasm'
};

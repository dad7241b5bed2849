import type { Node } from 'web-tree-sitter';
import { slashLiterals } from '../../literals/slash-literals';
import { BraceSyntax, dropBodies } from '../../masks/body-dropping';
import { Parameter, Protection } from '../../model/tag';
import { skipQuoted } from '../../reading/characters';
import { childOfType, childrenOfType, field, itemsOf, MaybeNode, tag, textOf, unquoted } from '../../reading/syntax';
import { descend, Rule } from '../../reading/tag-reader';
import { SLASH_COMMENTS, TreeLanguage } from '../language';
import { goScopes } from './scopes';

function protectionOf(name: MaybeNode): Protection {
    return /^\p{Lu}/u.test(name?.text ?? '') ? 'public' : 'package';
}

function namesOf(node: Node): Node[] {
    return node.childrenForFieldName('name').filter(name => name.isNamed);
}

function parametersOf(list: MaybeNode): Parameter[] {
    return itemsOf(list).flatMap(parameter => {
        const type = `${parameter.type.startsWith('variadic') ? '...' : ''}${textOf(field(parameter, 'type')) ?? ''}`;
        const names = namesOf(parameter);
        return names.length > 0 ? names.map(name => ({ name: name.text, type })) : [{ name: '', type }];
    });
}

const functionDeclaration: Rule = node => {
    const name = field(node, 'name');
    return tag('function', node, name, {
        owner: field(node, 'receiver')?.descendantsOfType('type_identifier')[0]?.text,
        protection: protectionOf(name),
        parameters: parametersOf(field(node, 'parameters')),
        type: textOf(field(node, 'result'))
    });
};

const typeSpec: Rule = (node, reader) => {
    const name = field(node, 'name');
    const type = field(node, 'type');
    const protection = protectionOf(name);
    if (type?.type !== 'struct_type' && type?.type !== 'interface_type') {
        return tag('type', node, name, { specifier: 'typedef', protection, type: textOf(type) });
    }
    const body = childOfType(type, 'field_declaration_list') ?? type;
    const embedded = childrenOfType(body, 'field_declaration', 'type_elem').filter(member => !field(member, 'name'));
    return tag('type', node, name, {
        specifier: type.firstChild?.text,
        protection,
        parents: embedded.map(member => textOf(field(member, 'type') ?? member)),
        children: reader.tagsIn(body)
    });
};

const variables: Rule = node =>
    namesOf(node)
        .filter(name => name.text !== '_')
        .flatMap(name =>
            tag('variable', node, name, {
                specifier: node.type === 'const_spec' ? 'constant' : undefined,
                protection: protectionOf(name),
                type: textOf(field(node, 'type'))
            })
        );

const braces: BraceSyntax = {
    skipLiteral: (text, start) => (text[start] === '`' && text.indexOf('`', start + 1) + 1) || skipQuoted(text, start),
    holdsDefinitions: head => /\b(?:struct|interface)$/.test(head.trimEnd().slice(-12))
};

/** The grammar wants a semicolon after the last member of `const (A = 1; B = 2)`. */
const GROUP_ON_ONE_LINE = /^((?:const|var|type) ?\(.*[^;\s(]) ?\)(?=[ \t]*(?:\/\/.*)?$)/gm;

export const go: TreeLanguage = {
    id: 'go',
    names: ['golang'],
    extensions: ['.go'],
    grammar: 'tree-sitter-go/tree-sitter-go.wasm',
    parameterStyle: 'name type',
    scopes: goScopes,
    literals: slashLiterals,
    comments: SLASH_COMMENTS,
    completions: [' {}'],
    mask: text => dropBodies(text, braces).replace(GROUP_ON_ONE_LINE, '$1;)'),
    rules: {
        package_clause: node => tag('module', node, childOfType(node, 'package_identifier'), { specifier: 'package' }),
        import_declaration: descend,
        import_spec_list: descend,
        import_spec: node => tag('include', node, unquoted(field(node, 'path'))),
        function_declaration: functionDeclaration,
        method_declaration: functionDeclaration,
        method_elem: functionDeclaration,
        type_declaration: descend,
        type_spec: typeSpec,
        type_alias: typeSpec,
        field_declaration: variables,
        const_declaration: descend,
        const_spec: variables,
        var_declaration: descend,
        var_spec_list: descend,
        var_spec: variables
    }
};

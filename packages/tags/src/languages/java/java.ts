import type { Node } from 'web-tree-sitter';
import { slashLiterals } from '../../literals/slash-literals';
import { BraceSyntax, dropBodies } from '../../masks/body-dropping';
import { Parameter, Protection } from '../../model/tag';
import { skipQuoted } from '../../reading/characters';
import { DOLLAR_SPELLING } from '../../reading/spelling';
import { childOfType, childrenOfType, field, itemsOf, MaybeNode, partOf, tag, textOf } from '../../reading/syntax';
import { descend, Rule } from '../../reading/tag-reader';
import { matchesAt } from '../../scanning/matching';
import { SLASH_COMMENTS, TreeLanguage } from '../language';
import { javaScopes } from './scopes';

function modifiersOf(node: Node): string[] {
    return childOfType(node, 'modifiers')?.children.map(modifier => modifier.type) ?? [];
}

function protectionOf(node: Node): Protection {
    const modifiers = modifiersOf(node);
    const written = (['public', 'protected', 'private'] as const).find(protection => modifiers.includes(protection));
    return written ?? (['interface_body', 'annotation_type_body'].includes(node.parent?.type ?? '') ? 'public' : 'package');
}

function parametersOf(list: MaybeNode): Parameter[] {
    return childrenOfType(list, 'formal_parameter', 'spread_parameter').map(parameter => {
        const variadic = childOfType(parameter, 'variable_declarator');
        const type = variadic ? itemsOf(parameter).find(child => child.type !== 'modifiers') : field(parameter, 'type');
        return {
            name: textOf(field(variadic ?? parameter, 'name')) ?? '',
            type: `${textOf(type) ?? ''}${variadic ? '...' : (textOf(field(parameter, 'dimensions')) ?? '')}`
        };
    });
}

function parentsOf(node: Node): string[] {
    return childrenOfType(node, 'superclass', 'super_interfaces', 'extends_interfaces')
        .flatMap(clause => itemsOf(childOfType(clause, 'type_list') ?? clause))
        .map(parent => textOf(parent));
}

function type(specifier: string): Rule {
    return (node, reader) => {
        const components = childrenOfType(field(node, 'parameters'), 'formal_parameter').flatMap(component =>
            tag('variable', component, field(component, 'name'), { type: textOf(field(component, 'type')) })
        );
        return tag('type', node, field(node, 'name'), {
            specifier,
            protection: protectionOf(node),
            parents: parentsOf(node),
            children: [...components, ...reader.tagsIn(field(node, 'body'))]
        });
    };
}

const method: Rule = node =>
    tag('function', node, field(node, 'name'), {
        specifier: node.type.includes('constructor') ? 'constructor' : undefined,
        protection: protectionOf(node),
        parameters: parametersOf(field(node, 'parameters')),
        type: textOf(field(node, 'type'))
    });

const fields: Rule = node => {
    const modifiers = modifiersOf(node);
    const constant = node.type === 'constant_declaration' || (modifiers.includes('static') && modifiers.includes('final'));
    return node.childrenForFieldName('declarator').flatMap(declarator =>
        tag('variable', node, field(declarator, 'name'), {
            specifier: constant ? 'constant' : undefined,
            protection: protectionOf(node),
            type: `${textOf(field(node, 'type')) ?? ''}${textOf(field(declarator, 'dimensions')) ?? ''}`
        })
    );
};

const importDeclaration: Rule = node => {
    const name = childOfType(node, 'scoped_identifier', 'identifier');
    const last = childOfType(node, 'asterisk') ?? name;
    const onFirstLine = name && last?.endPosition.row === node.startPosition.row;
    return tag(
        'include',
        node,
        onFirstLine ? partOf(node, name.startIndex - node.startIndex, last.endIndex - node.startIndex) : name
    );
};

const TYPE_HEAD = /(?<![.\w$])(?:(?:class|interface|enum)\s+[\p{L}_$]|record\s+[\p{L}\w$]+\s*[(<]|module\s+[\w.]+\s*$)/u;
const TEXT_BLOCK = /"""(?:\\[^]|[^\\])*?"""/y;

const braces: BraceSyntax = {
    skipLiteral: (text, start) => (matchesAt(TEXT_BLOCK, text, start) ? TEXT_BLOCK.lastIndex : skipQuoted(text, start)),
    // Before an enum's first semicolon, braces are those of a constant with members of its own.
    holdsDefinitions: (head, outerHead) => TYPE_HEAD.test(head) || /\benum\s/.test(outerHead ?? '')
};

export const java: TreeLanguage = {
    id: 'java',
    extensions: ['.java'],
    grammar: 'tree-sitter-java/tree-sitter-java.wasm',
    parameterStyle: 'type name',
    scopes: javaScopes,
    spelling: DOLLAR_SPELLING,
    literals: slashLiterals,
    comments: SLASH_COMMENTS,
    completions: [';', ' {}'],
    mask: text => dropBodies(text, braces),
    rules: {
        package_declaration: node =>
            tag('module', node, childOfType(node, 'scoped_identifier', 'identifier'), { specifier: 'package' }),
        module_declaration: node => tag('module', node, field(node, 'name')),
        import_declaration: importDeclaration,
        class_declaration: type('class'),
        interface_declaration: type('interface'),
        enum_declaration: type('enum'),
        record_declaration: type('record'),
        annotation_type_declaration: type('annotation'),
        enum_body_declarations: descend,
        enum_constant: (node, reader) =>
            tag('variable', node, field(node, 'name'), { specifier: 'enumerator', children: reader.tagsIn(field(node, 'body')) }),
        method_declaration: method,
        constructor_declaration: method,
        compact_constructor_declaration: method,
        annotation_type_element_declaration: method,
        field_declaration: fields,
        constant_declaration: fields
    }
};

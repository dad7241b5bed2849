import type { Node } from 'web-tree-sitter';
import { templateLiterals } from '../../literals/template-literals';
import { unbroken, unbrokenAcross } from '../../masks/blanking';
import { Parameter, Protection, Tag } from '../../model/tag';
import { sameRule, searchFor } from '../../reading/node-search';
import { childOfType, childrenOfType, field, itemsOf, MaybeNode, rangeOf, tag, textOf, unquoted } from '../../reading/syntax';
import { Rule, TagReader } from '../../reading/tag-reader';
import { SLASH_COMMENTS, TreeLanguage } from '../language';
import { maskKotlin } from './mask';

const TYPES = ['user_type', 'nullable_type', 'function_type', 'parenthesized_type', 'non_nullable_type'];

const nestedDefinitions = searchFor(['function_declaration', 'class_declaration', 'object_declaration']);

/** What is local to a body has no protection. */
function localsOf(nodes: MaybeNode[], reader: TagReader): Tag[] {
    const tags = nodes.flatMap(node => nestedDefinitions(node, reader));
    tags.forEach(local => delete local.protection);
    return tags;
}

function modifiersOf(node: Node): string[] {
    return itemsOf(childOfType(node, 'modifiers')).map(modifier => modifier.text);
}

function protectionOf(node: Node): Protection {
    const modifiers = modifiersOf(node);
    const written = (['protected', 'private'] as const).find(protection => modifiers.includes(protection));
    return written ?? (modifiers.includes('internal') ? 'package' : 'public');
}

/** The grammar has no fields for types, so a type is found by the token before it. */
function typeAfter(node: MaybeNode, token: string): string | undefined {
    const children = node?.children ?? [];
    const start = children.findIndex(child => child.type === token);
    return start < 0 ? undefined : textOf(children.slice(start).find(child => TYPES.includes(child.type)));
}

/** The receiver of an extension, such as `List` for `fun <T> List<T>?.second()`. */
function receiverOf(node: Node, name: MaybeNode): string | undefined {
    const receiver = childOfType(node, ...TYPES);
    const written = receiver && name && receiver.startIndex < name.startIndex ? textOf(receiver) : undefined;
    return written?.startsWith('(') ? written : written?.replace(/[<?].*|\.$/, '');
}

function parametersOf(list: MaybeNode): Parameter[] {
    return itemsOf(list).flatMap((item, index, items) => {
        const variadic = items[index - 1]?.type === 'parameter_modifiers' && /\bvararg\b/.test(items[index - 1].text);
        const name = `${variadic ? 'vararg ' : ''}${textOf(childOfType(item, 'identifier')) ?? ''}`;
        return item.type === 'parameter' || item.type === 'class_parameter' ? [{ name, type: typeAfter(item, ':') }] : [];
    });
}

/** Takes the annotations before a definition into its range. The mask has left a comment in their place. */
function annotated(rule: Rule): Rule {
    return (node, reader) => {
        let first = node;
        for (let before = first.previousSibling; before?.type === 'line_comment'; before = before.previousSibling) {
            first = before;
        }
        const { start } = rangeOf(first);
        return rule(node, reader).map(inner => ({ ...inner, range: { start, end: inner.range.end } }));
    };
}

const functionDeclaration: Rule = (node, reader) => {
    const name = field(node, 'name');
    return tag('function', node, unquoted(name), {
        owner: receiverOf(node, name),
        prototype: modifiersOf(node).includes('expect'),
        protection: protectionOf(node),
        parameters: parametersOf(childOfType(node, 'function_value_parameters')),
        type: typeAfter(node, ':'),
        children: localsOf([childOfType(node, 'function_body')], reader)
    });
};

const secondaryConstructor: Rule = (node, reader) =>
    tag('function', node, childOfType(node, 'constructor'), {
        specifier: 'constructor',
        protection: protectionOf(node),
        parameters: parametersOf(childOfType(node, 'function_value_parameters')),
        children: localsOf([childOfType(node, 'block')], reader)
    });

const property: Rule = (node, reader) => {
    const several = childOfType(node, 'multi_variable_declaration');
    return childrenOfType(several ?? node, 'variable_declaration').flatMap(variable =>
        tag('variable', node, unquoted(childOfType(variable, 'identifier')), {
            specifier: modifiersOf(node).includes('const') ? 'constant' : undefined,
            owner: receiverOf(node, variable),
            protection: protectionOf(node),
            type: typeAfter(variable, ':'),
            children: several ? [] : localsOf([node], reader)
        })
    );
};

function primaryParameters(node: Node): Node | undefined {
    return childOfType(childOfType(node, 'primary_constructor'), 'class_parameters');
}

function constructorProperties(node: Node): Tag[] {
    return itemsOf(primaryParameters(node))
        .filter(parameter => childOfType(parameter, 'val', 'var'))
        .flatMap(parameter =>
            tag('variable', parameter, unquoted(childOfType(parameter, 'identifier')), {
                protection: protectionOf(parameter),
                type: typeAfter(parameter, ':')
            })
        );
}

function parentsOf(node: Node): string[] {
    return itemsOf(childOfType(node, 'delegation_specifiers')).map(specifier => {
        const inner = childOfType(specifier, 'constructor_invocation', 'explicit_delegation') ?? specifier;
        return textOf(childOfType(inner, ...TYPES) ?? inner);
    });
}

const type: Rule = (node, reader) =>
    tag('type', node, unquoted(field(node, 'name') ?? childOfType(node, 'companion')), {
        specifier:
            modifiersOf(node).find(modifier => modifier === 'enum' || modifier === 'annotation') ??
            childOfType(node, 'class', 'interface', 'object')?.type,
        protection: protectionOf(node),
        parents: parentsOf(node),
        parameters: primaryParameters(node) && parametersOf(primaryParameters(node)),
        children: [...constructorProperties(node), ...reader.tagsIn(childOfType(node, 'class_body', 'enum_class_body'))]
    });

const typeAlias: Rule = node =>
    tag('type', node, unquoted(field(node, 'type')), {
        specifier: 'typedef',
        protection: protectionOf(node),
        type: typeAfter(node, '=')
    });

const enumEntry: Rule = (node, reader) =>
    tag('variable', node, unquoted(childOfType(node, 'identifier')), {
        specifier: 'enumerator',
        children: reader.tagsIn(childOfType(node, 'class_body'))
    });

const importHeader: Rule = node => {
    const name = childOfType(node, 'qualified_identifier', 'identifier');
    return tag('include', node, unbrokenAcross(node, name, childOfType(node, '*') ?? name));
};

export const kotlin: TreeLanguage = {
    id: 'kotlin',
    extensions: ['.kt', '.kts'],
    grammar: '@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm',
    parameterStyle: 'name: type',
    family: 'java',
    literals: ({ text }) => templateLiterals(text, 'always'),
    comments: { ...SLASH_COMMENTS, between: /^@[\w.:]+(\(.*\))?$/ },
    mask: maskKotlin,
    completions: [' {}', '()', ' x', ' x {}'],
    rules: {
        package_header: node =>
            tag('module', node, unbroken(childOfType(node, 'qualified_identifier')), { specifier: 'package' }),
        import: importHeader,
        class_declaration: annotated(type),
        object_declaration: annotated(type),
        companion_object: annotated(type),
        type_alias: annotated(typeAlias),
        enum_entry: annotated(enumEntry),
        function_declaration: annotated(functionDeclaration),
        secondary_constructor: annotated(secondaryConstructor),
        property_declaration: annotated(property),
        // A script has statements at its top level.
        ...sameRule(
            (node, reader) => localsOf([node], reader),
            [
                'anonymous_initializer',
                'call_expression',
                'assignment',
                'if_expression',
                'when_expression',
                'try_expression',
                'for_statement',
                'while_statement'
            ]
        )
    }
};

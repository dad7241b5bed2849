import type { Node } from 'web-tree-sitter';
import { unbroken } from '../../masks/blanking';
import { withoutConditionals } from '../../masks/conditionals';
import { Parameter, Protection, Tag, TagDetails } from '../../model/tag';
import { searchFor } from '../../reading/node-search';
import { childOfType, childrenOfType, field, itemsOf, MaybeNode, NamePart, rangeOf, tag, textOf } from '../../reading/syntax';
import { descend, Rule } from '../../reading/tag-reader';
import { SLASH_COMMENTS, TreeLanguage } from '../language';
import { csharpScopes } from './scopes';

const localFunctions = searchFor(['local_function_statement']);

function modifiersOf(node: Node): string[] {
    return childrenOfType(node, 'modifier').map(modifier => modifier.text);
}

function ownerOf(member: Node): string | undefined {
    const written = childOfType(member, 'explicit_interface_specifier')?.firstNamedChild;
    return textOf(written)?.replace(/<.*/, '');
}

function protectionOf(node: Node): Protection {
    const modifiers = modifiersOf(node);
    const written = (['public', 'protected', 'private'] as const).find(protection => modifiers.includes(protection));
    if (written || modifiers.includes('internal') || modifiers.includes('file')) {
        return written ?? (modifiers.includes('file') ? 'private' : 'package');
    }
    const container = node.parent?.parent?.type ?? 'namespace_declaration';
    // A member that implements an interface explicitly is public, since whoever sees the interface can call it.
    if (container === 'interface_declaration' || ownerOf(node)) {
        return 'public';
    }
    return container === 'namespace_declaration' ? 'package' : 'private';
}

function parametersOf(list: MaybeNode): Parameter[] {
    const parameters = childrenOfType(list, 'parameter').map(parameter => ({
        name: textOf(field(parameter, 'name')) ?? '',
        type: [...modifiersOf(parameter), textOf(field(parameter, 'type')) ?? ''].join(' ')
    }));
    // The grammar gives a `params` array no node of its own.
    const rest = field(list, 'name');
    return rest ? [...parameters, { name: rest.text, type: `params ${textOf(field(list, 'type')) ?? ''}` }] : parameters;
}

/** A name of several tokens, such as `operator +`. */
function nameAcross(node: Node, first: MaybeNode, last: MaybeNode): NamePart | undefined {
    if (!first || !last || last.isMissing) {
        return undefined;
    }
    const text = node.text.slice(first.startIndex - node.startIndex, last.endIndex - node.startIndex);
    // The mask may have taken out what stands between lines.
    const end = text.includes('\n') ? first : last;
    return { text: end === first ? first.text : text, range: { start: rangeOf(first).start, end: rangeOf(end).end } };
}

function memberDetails(node: Node): TagDetails {
    return { owner: ownerOf(node), protection: protectionOf(node), type: textOf(field(node, 'returns') ?? field(node, 'type')) };
}

function callable(specifier?: string, nameOf = (node: Node): NamePart | MaybeNode => field(node, 'name')): Rule {
    return (node, reader) => {
        const body = field(node, 'body') ?? field(node, 'accessors');
        return tag('function', node, nameOf(node), {
            specifier,
            ...memberDetails(node),
            prototype: !body && modifiersOf(node).some(modifier => modifier === 'partial' || modifier === 'extern'),
            parameters: parametersOf(field(node, 'parameters')),
            children: localFunctions(body, reader)
        });
    };
}

const localFunction: Rule = (node, reader) =>
    tag('function', node, field(node, 'name'), {
        parameters: parametersOf(field(node, 'parameters')),
        type: textOf(field(node, 'type')),
        children: localFunctions(field(node, 'body'), reader)
    });

function property(specifier: string): Rule {
    return (node, reader) =>
        tag('variable', node, field(node, 'name'), { specifier, ...memberDetails(node), children: localFunctions(node, reader) });
}

const fields: Rule = node => {
    const declaration = childOfType(node, 'variable_declaration');
    const constant = modifiersOf(node).includes('const') ? 'constant' : undefined;
    const details = {
        specifier: node.type === 'event_field_declaration' ? 'event' : constant,
        protection: protectionOf(node),
        type: textOf(field(declaration, 'type'))
    };
    return childrenOfType(declaration, 'variable_declarator').flatMap(item =>
        tag('variable', node, field(item, 'name'), details)
    );
};

/** A record's parameters are its properties. Those of another type only make a constructor. */
function primaryMembers(node: Node): Tag[] {
    const list = childOfType(node, 'parameter_list');
    return childrenOfType(node.type === 'record_declaration' ? list : undefined, 'parameter').flatMap(parameter =>
        tag('variable', parameter, field(parameter, 'name'), {
            specifier: 'property',
            protection: 'public',
            type: textOf(field(parameter, 'type'))
        })
    );
}

function type(specifier: string): Rule {
    return (node, reader) =>
        tag('type', node, field(node, 'name'), {
            specifier,
            protection: protectionOf(node),
            parents: itemsOf(childOfType(node, 'base_list'))
                .filter(parent => parent.type !== 'argument_list')
                .map(parent =>
                    textOf(parent.type === 'primary_constructor_base_type' ? (parent.firstNamedChild ?? parent) : parent)
                ),
            parameters: childOfType(node, 'parameter_list') && parametersOf(childOfType(node, 'parameter_list')),
            children: [...primaryMembers(node), ...reader.tagsIn(field(node, 'body'))]
        });
}

const delegate: Rule = node =>
    tag('type', node, field(node, 'name'), {
        specifier: 'delegate',
        ...memberDetails(node),
        parameters: parametersOf(field(node, 'parameters'))
    });

const namespace: Rule = (node, reader) =>
    tag('module', node, unbroken(field(node, 'name')), { specifier: 'namespace', children: reader.tagsIn(field(node, 'body')) });

const using: Rule = node => {
    const alias = field(node, 'name');
    const target = itemsOf(node).at(-1);
    return alias
        ? tag('type', node, alias, { specifier: 'typedef', type: textOf(target) })
        : tag('include', node, unbroken(target));
};

export const csharp: TreeLanguage = {
    id: 'csharp',
    extensions: ['.cs', '.csx'],
    names: ['c#', 'cs'],
    grammar: 'tree-sitter-c-sharp/tree-sitter-c_sharp.wasm',
    parameterStyle: 'type name',
    scopes: csharpScopes,
    comments: { ...SLASH_COMMENTS, between: /^#\s*(if|endif|pragma warning|nullable)\b/ },
    mask: withoutConditionals,
    completions: [';', ' {}'],
    rules: {
        using_directive: using,
        extern_alias_directive: node => tag('include', node, field(node, 'name')),
        namespace_declaration: namespace,
        file_scoped_namespace_declaration: namespace,
        class_declaration: type('class'),
        struct_declaration: type('struct'),
        interface_declaration: type('interface'),
        record_declaration: type('record'),
        enum_declaration: type('enum'),
        delegate_declaration: delegate,
        enum_member_declaration: node => tag('variable', node, field(node, 'name'), { specifier: 'enumerator' }),
        field_declaration: fields,
        event_field_declaration: fields,
        property_declaration: property('property'),
        event_declaration: property('event'),
        method_declaration: callable(),
        constructor_declaration: callable('constructor'),
        destructor_declaration: callable('destructor', node => nameAcross(node, childOfType(node, '~'), field(node, 'name'))),
        indexer_declaration: callable('indexer', node => childOfType(node, 'this')),
        operator_declaration: callable('operator', node =>
            nameAcross(node, childOfType(node, 'operator'), field(node, 'operator'))
        ),
        conversion_operator_declaration: callable('operator', node =>
            nameAcross(node, childOfType(node, 'operator'), field(node, 'type'))
        ),
        local_function_statement: localFunction,
        global_statement: localFunctions,
        declaration_list: descend
    }
};

import type { Node } from 'web-tree-sitter';
import { Parameter, Protection } from '../../model/tag';
import { searchFor } from '../../reading/node-search';
import { childOfType, childrenOfType, field, MaybeNode, tag, textOf } from '../../reading/syntax';
import { descend, Rule } from '../../reading/tag-reader';
import { SLASH_COMMENTS, TreeLanguage } from '../language';
import { itemsInTokens, macroInvocation, withoutUnstableSyntax } from './macro-items';
import { rustScopes } from './scopes';

/** The constants and imports of a body are its locals. */
const nestedItems = searchFor([
    'function_item',
    'function_signature_item',
    'struct_item',
    'union_item',
    'enum_item',
    'trait_item',
    'type_item',
    'impl_item',
    'mod_item',
    'macro_definition'
]);

/** The members of a trait and of its implementations are as visible as the trait, and the fields of a variant as its enum. */
function protectionOf(node: Node): Protection {
    const visibility = childOfType(node, 'visibility_modifier');
    if (visibility) {
        return visibility.text === 'pub' ? 'public' : visibility.text === 'pub(self)' ? 'private' : 'package';
    }
    const container = node.parent?.parent;
    return container?.type === 'trait_item' || container?.type === 'enum_variant' || field(container, 'trait')
        ? 'public'
        : 'private';
}

function parametersOf(list: MaybeNode): Parameter[] {
    return childrenOfType(list, 'parameter', 'self_parameter', 'variadic_parameter').map(parameter => ({
        name: textOf(field(parameter, 'pattern') ?? parameter),
        type: textOf(field(parameter, 'type'))
    }));
}

const functionItem: Rule = (node, reader) =>
    tag('function', node, field(node, 'name'), {
        prototype: node.parent?.parent?.type === 'foreign_mod_item',
        protection: protectionOf(node),
        parameters: parametersOf(field(node, 'parameters')),
        type: textOf(field(node, 'return_type')),
        children: nestedItems(field(node, 'body'), reader)
    });

function type(specifier: string): Rule {
    return (node, reader) =>
        tag('type', node, field(node, 'name'), {
            specifier,
            protection: protectionOf(node),
            parents: field(node, 'bounds')?.namedChildren.map(bound => textOf(bound)),
            type: textOf(field(node, 'type')),
            children: reader.tagsIn(field(node, 'body'))
        });
}

/** The name in a written type, such as `Meters` in `&'a units::Meters<T>`. */
function bareType(written: Node | undefined): Node | undefined {
    let node = written;
    while (node && /^(generic_type|reference_type|pointer_type|scoped_type_identifier)$/.test(node.type)) {
        node = field(node, 'name') ?? field(node, 'type');
    }
    return node;
}

const impl: Rule = (node, reader) => {
    const trait = field(node, 'trait');
    return tag('type', node, bareType(field(node, 'type')), {
        specifier: 'impl',
        parents: trait && [textOf(trait)],
        children: reader.tagsIn(field(node, 'body'))
    });
};

/** `const _: () = { ... }` is only a scope for items. */
const variable: Rule = (node, reader) => {
    const name = field(node, 'name');
    const children = nestedItems(field(node, 'value'), reader);
    return name?.text === '_'
        ? children
        : tag('variable', node, name, {
              specifier: node.type === 'const_item' ? 'constant' : undefined,
              prototype: node.parent?.parent?.type === 'foreign_mod_item',
              protection: protectionOf(node),
              type: textOf(field(node, 'type')),
              children
          });
};

const use: Rule = node => {
    const argument = field(node, 'argument');
    const grouped = argument?.type === 'scoped_use_list' || argument?.type === 'use_as_clause';
    return tag('include', node, (grouped ? field(argument, 'path') : undefined) ?? argument);
};

export const rust: TreeLanguage = {
    id: 'rust',
    extensions: ['.rs'],
    grammar: 'tree-sitter-rust/tree-sitter-rust.wasm',
    parameterStyle: 'name: type',
    scopes: rustScopes,
    comments: { ...SLASH_COMMENTS, between: /^#\[.*\]$/ },
    mask: withoutUnstableSyntax,
    completions: [';', ' {}'],
    rules: {
        use_declaration: use,
        extern_crate_declaration: node => tag('include', node, field(node, 'name')),
        mod_item: (node, reader) =>
            tag('module', node, field(node, 'name'), {
                protection: protectionOf(node),
                children: reader.tagsIn(field(node, 'body'))
            }),
        foreign_mod_item: (node, reader) => reader.tagsIn(field(node, 'body')),
        function_item: functionItem,
        function_signature_item: functionItem,
        struct_item: type('struct'),
        union_item: type('union'),
        enum_item: type('enum'),
        trait_item: type('trait'),
        type_item: type('typedef'),
        associated_type: type('typedef'),
        impl_item: impl,
        enum_variant: (node, reader) =>
            tag('variable', node, field(node, 'name'), { specifier: 'enumerator', children: reader.tagsIn(field(node, 'body')) }),
        field_declaration: variable,
        const_item: variable,
        static_item: variable,
        expression_statement: descend,
        macro_invocation: macroInvocation,
        token_tree: itemsInTokens,
        macro_definition: node => tag('macro', node, field(node, 'name'))
    }
};

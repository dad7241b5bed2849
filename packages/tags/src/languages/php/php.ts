import type { Node } from 'web-tree-sitter';
import { Parameter, Protection, Tag, TagDetails } from '../../model/tag';
import { sameRule, searchFor } from '../../reading/node-search';
import { childOfType, childrenOfType, field, itemsOf, MaybeNode, tag, textOf, unquoted } from '../../reading/syntax';
import { Rule, TagReader } from '../../reading/tag-reader';
import { SLASH_COMMENTS, TreeLanguage } from '../language';

const INCLUDES = ['include_expression', 'include_once_expression', 'require_expression', 'require_once_expression'];
const CLOSURES = ['anonymous_function', 'arrow_function'];
/** Whatever they stand in, these define something. `define` makes a global constant even in a function. */
const DEFINITIONS = [
    'function_definition',
    'method_declaration',
    'class_declaration',
    'interface_declaration',
    'trait_declaration',
    'enum_declaration',
    'function_call_expression',
    'assignment_expression'
];
const SPECIAL_METHODS = new Map([
    ['__construct', 'constructor'],
    ['__destruct', 'destructor']
]);

function defines(node: Node): boolean {
    if (node.type === 'function_call_expression') {
        return /^\\?define$/i.test(field(node, 'function')?.text ?? '');
    }
    return (
        node.type !== 'assignment_expression' ||
        (isVariable(field(node, 'left')) && CLOSURES.includes(field(node, 'right')?.type ?? ''))
    );
}

const nestedDefinitions = searchFor(DEFINITIONS, defines);
const conditionalDefinitions = searchFor([...DEFINITIONS, ...INCLUDES], defines);

function isVariable(node: MaybeNode): boolean {
    return node?.type === 'variable_name';
}

function protectionOf(member: Node): Protection {
    const written = childrenOfType(member, 'visibility_modifier').map(modifier => modifier.text.toLowerCase());
    return (['private', 'protected'] as const).find(protection => written.includes(protection)) ?? 'public';
}

function parametersOf(callable: Node): Parameter[] {
    return itemsOf(field(callable, 'parameters')).map(parameter => ({
        name: [...childrenOfType(parameter, 'reference_modifier', '...'), field(parameter, 'name')]
            .map(part => textOf(part))
            .join(''),
        type: textOf(field(parameter, 'type'))
    }));
}

function callableDetails(callable: Node, reader: TagReader): TagDetails {
    return {
        parameters: parametersOf(callable),
        type: textOf(field(callable, 'return_type')),
        children: nestedDefinitions(field(callable, 'body'), reader)
    };
}

/** Without its `$`, as in `$this->name`. */
function propertyName(node: Node): Node | undefined {
    return field(node, 'name')?.descendantsOfType('name')[0];
}

/** The properties that a constructor's parameters declare belong to the class, so they follow it as siblings. */
const method: Rule = (node, reader) => {
    const name = field(node, 'name');
    const specifier = SPECIAL_METHODS.get(name?.text.toLowerCase() ?? '');
    return [
        ...tag('function', node, name, { specifier, protection: protectionOf(node), ...callableDetails(node, reader) }),
        ...childrenOfType(field(node, 'parameters'), 'property_promotion_parameter').flatMap(parameter =>
            property(parameter, parameter)
        )
    ];
};

function property(declaration: Node, element: Node): Tag[] {
    return tag('variable', declaration, propertyName(element), {
        protection: protectionOf(declaration),
        type: textOf(field(declaration, 'type'))
    });
}

const constants: Rule = node => {
    const protection = node.parent?.type.endsWith('declaration_list') ? protectionOf(node) : undefined;
    return childrenOfType(node, 'const_element').flatMap(element =>
        tag('variable', node, childOfType(element, 'name'), {
            specifier: 'constant',
            protection,
            type: textOf(field(node, 'type'))
        })
    );
};

function type(specifier: string): Rule {
    return (node, reader) => {
        const body = field(node, 'body');
        const clauses = [
            ...childrenOfType(node, 'base_clause', 'class_interface_clause'),
            ...childrenOfType(body, 'use_declaration')
        ];
        return tag('type', node, field(node, 'name'), {
            specifier,
            parents: clauses
                .flatMap(clause => childrenOfType(clause, 'name', 'qualified_name', 'relative_name'))
                .map(parent => textOf(parent)),
            children: reader.tagsIn(body)
        });
    };
}

const define: Rule = node => {
    const name = itemsOf(itemsOf(field(node, 'arguments'))[0]).at(-1);
    const isLiteral = defines(node) && /^(['"])[^$'"\n]+\1$/.test(name?.text ?? '');
    return isLiteral ? tag('variable', node, unquoted(name), { specifier: 'constant' }) : [];
};

/** Only variables that hold a closure get a tag. Any other variable at the top level of a page or a template is really its local. */
const closure: Rule = (node, reader) => {
    const value = field(node, 'right');
    return value && defines(node)
        ? tag('function', node, childOfType(field(node, 'left'), 'name'), callableDetails(value, reader))
        : [];
};

const include: Rule = node => {
    const [argument] = itemsOf(node);
    const path = argument?.type === 'parenthesized_expression' ? itemsOf(argument)[0] : argument;
    return tag('include', node, path?.type.endsWith('string') ? unquoted(path) : path);
};

const use: Rule = node =>
    field(node, 'body')
        ? tag('include', node, childOfType(node, 'namespace_name'))
        : childrenOfType(node, 'namespace_use_clause').flatMap(clause => tag('include', node, itemsOf(clause)[0]));

export const php: TreeLanguage = {
    id: 'php',
    extensions: ['.php', '.phtml'],
    interpreters: ['php'],
    grammar: 'tree-sitter-php/tree-sitter-php.wasm',
    parameterStyle: 'type name',
    comments: { ...SLASH_COMMENTS, line: ['//', '#'], between: /^#\[.*\]$|^\/\/ *phpcs:/ },
    completions: [' {}', ';', '() {}'],
    rules: {
        namespace_definition: (node, reader) => {
            const name = field(node, 'name');
            const children = reader.tagsIn(field(node, 'body'));
            return name ? tag('module', node, name, { specifier: 'namespace', children }) : children;
        },
        namespace_use_declaration: use,
        ...sameRule(include, INCLUDES),
        class_declaration: type('class'),
        interface_declaration: type('interface'),
        trait_declaration: type('trait'),
        enum_declaration: type('enum'),
        enum_case: node => tag('variable', node, field(node, 'name'), { specifier: 'enumerator' }),
        function_definition: (node, reader) => tag('function', node, field(node, 'name'), callableDetails(node, reader)),
        method_declaration: method,
        property_declaration: node => childrenOfType(node, 'property_element').flatMap(element => property(node, element)),
        const_declaration: constants,
        function_call_expression: define,
        assignment_expression: closure,
        ...sameRule(conditionalDefinitions, [
            'expression_statement',
            'compound_statement',
            'if_statement',
            'switch_statement',
            'try_statement',
            'declare_statement',
            'for_statement',
            'foreach_statement',
            'while_statement',
            'do_statement',
            'return_statement'
        ])
    }
};

import type { Node } from 'web-tree-sitter';
import { templateLiterals } from '../../literals/template-literals';
import { unbroken, unbrokenAcross } from '../../masks/blanking';
import { Parameter, Protection, Tag } from '../../model/tag';
import { sameRule, searchFor } from '../../reading/node-search';
import { childOfType, childrenOfType, field, itemsOf, MaybeNode, tag, textOf, unquoted } from '../../reading/syntax';
import { descend, Rule, TagReader } from '../../reading/tag-reader';
import { SLASH_COMMENTS, TreeLanguage } from '../language';
import { maskScala } from './mask';

const nestedDefinitions = searchFor([
    'function_definition',
    'class_definition',
    'trait_definition',
    'object_definition',
    'enum_definition',
    'type_definition',
    'extension_definition'
]);

/** What is local to a body has no protection. */
function localsOf(node: MaybeNode, reader: TagReader): Tag[] {
    const tags = nestedDefinitions(node, reader);
    tags.forEach(local => delete local.protection);
    return tags;
}

function protectionOf(node: Node): Protection {
    const written = childOfType(childOfType(node, 'modifiers'), 'access_modifier')?.text.replace(/\s/g, '');
    if (!written || written.startsWith('protected')) {
        return written ? 'protected' : 'public';
    }
    return written === 'private' || written === 'private[this]' ? 'private' : 'package';
}

/** Backticks quote a name, but `<=>` is one. */
function nameOf(name: MaybeNode): ReturnType<typeof unquoted> {
    return name?.text.startsWith('`') ? unquoted(name) : name;
}

/** The parameters of all of a function's lists, as one list. */
function parametersOf(node: Node): Parameter[] {
    return childrenOfType(node, 'parameters', 'class_parameters')
        .flatMap(itemsOf)
        .map(parameter => {
            const name = parameter.type.endsWith('parameter') ? field(parameter, 'name') : undefined;
            return { name: textOf(name) ?? '', type: textOf(name ? field(parameter, 'type') : parameter) };
        });
}

function parentsOf(node: Node): string[] {
    return itemsOf(childOfType(node, 'extends_clause'))
        .filter(parent => parent.type !== 'arguments')
        .map(parent => textOf(parent));
}

const functionDefinition: Rule = (node, reader) => {
    const name = field(node, 'name');
    return tag('function', node, nameOf(name), {
        specifier: name?.text === 'this' ? 'constructor' : undefined,
        protection: protectionOf(node),
        parameters: parametersOf(node),
        type: textOf(field(node, 'return_type')),
        children: localsOf(field(node, 'body'), reader)
    });
};

/** In a pattern, a capitalized name is an extractor or a constant to compare with. */
function namesIn(pattern: Node): Node[] {
    if (pattern.type.endsWith('identifier') || pattern.type === 'identifiers') {
        return pattern.type === 'identifiers' ? itemsOf(pattern) : [pattern];
    }
    return pattern
        .descendantsOfType('identifier')
        .filter(name => !/^\p{Lu}/u.test(name.text) && !name.parent?.type.startsWith('stable'));
}

const variables: Rule = (node, reader) => {
    const pattern = field(node, 'pattern');
    const names = pattern ? namesIn(pattern) : node.childrenForFieldName('name').filter(name => name.isNamed);
    const isFinal = childOfType(childOfType(node, 'modifiers'), 'final') && childOfType(node, 'val');
    const details = {
        specifier: isFinal ? 'constant' : undefined,
        protection: protectionOf(node),
        type: textOf(field(node, 'type'))
    };
    const nested = localsOf(field(node, 'value'), reader);
    return names.length === 1
        ? tag('variable', node, nameOf(names[0]), { ...details, children: nested })
        : [...names.flatMap(name => tag('variable', node, nameOf(name), details)), ...nested];
};

/** The first list of a case class makes fields without `val`. */
function parameterFields(node: Node): Tag[] {
    const isCase = childOfType(node, 'case') !== undefined || node.type === 'full_enum_case';
    return childrenOfType(node, 'class_parameters')
        .flatMap((list, index) => itemsOf(list).filter(item => (isCase && index === 0) || childOfType(item, 'val', 'var')))
        .flatMap(item =>
            tag('variable', item, nameOf(field(item, 'name')), {
                protection: protectionOf(item),
                type: textOf(field(item, 'type'))
            })
        );
}

function type(specifier: string): Rule {
    return (node, reader) =>
        tag('type', node, nameOf(field(node, 'name')), {
            specifier,
            protection: protectionOf(node),
            parents: parentsOf(node),
            parameters: childOfType(node, 'class_parameters') && parametersOf(node),
            children: [...parameterFields(node), ...reader.tagsIn(childOfType(node, 'template_body', 'enum_body'))]
        });
}

const enumCase: Rule = node => {
    const definitions = node.parent;
    return tag('variable', definitions?.namedChildCount === 1 ? definitions : node, nameOf(field(node, 'name')), {
        specifier: 'enumerator',
        children: parameterFields(node)
    });
};

/** A `given` without a name is named after its type. */
const given: Rule = (node, reader) => {
    const name = field(node, 'name');
    const givenType = field(node, 'return_type');
    const body = field(node, 'body');
    return tag('variable', node, nameOf(name) ?? unbroken(givenType), {
        specifier: 'given',
        protection: protectionOf(node),
        type: name && textOf(givenType),
        children: body?.type.endsWith('template_body') ? reader.tagsIn(body) : localsOf(body, reader)
    });
};

const extension: Rule = (node, reader) => {
    const receiver = childrenOfType(node, 'parameters').find(list => !childOfType(list, 'using'));
    const owner = textOf(field(childOfType(receiver, 'parameter'), 'type'))?.replace(/(?<=^[\w.]+)\[.*/, '');
    return reader.tagsIn(node).map(member => (owner ? { ...member, owner } : member));
};

/** A clause's path has no node: it is the tokens up to a comma, a list of selectors or a renaming. */
const imports: Rule = node => {
    const clauses: Node[][] = [[]];
    for (const child of node.children.slice(1)) {
        if (child.type === ',') {
            clauses.push([]);
        } else if (child.type.endsWith('identifier') || child.type === 'namespace_wildcard') {
            clauses[clauses.length - 1].push(child.type === 'as_renamed_identifier' ? (field(child, 'name') ?? child) : child);
        }
    }
    return clauses.flatMap(parts => tag('include', node, unbrokenAcross(node, parts[0], parts.at(-1))));
};

const packageDefinition: Rule = (node, reader) =>
    tag('module', node, unbroken(field(node, 'name')), {
        specifier: 'package',
        parents: parentsOf(node),
        children: reader.tagsIn(field(node, 'body'))
    });

export const scala: TreeLanguage = {
    id: 'scala',
    extensions: ['.scala', '.sbt', '.sc'],
    grammar: 'tree-sitter-scala/tree-sitter-scala.wasm',
    parameterStyle: 'name: type',
    family: 'java',
    literals: ({ text }) => templateLiterals(text, 'prefixed'),
    comments: SLASH_COMMENTS,
    mask: maskScala,
    completions: [' = ???', ' ???', ' {}'],
    rules: {
        package_clause: packageDefinition,
        package_object: packageDefinition,
        import_declaration: imports,
        export_declaration: imports,
        class_definition: type('class'),
        trait_definition: type('trait'),
        object_definition: type('object'),
        enum_definition: type('enum'),
        enum_case_definitions: descend,
        simple_enum_case: enumCase,
        full_enum_case: enumCase,
        type_definition: node =>
            tag('type', node, nameOf(field(node, 'name')), {
                specifier: 'typedef',
                protection: protectionOf(node),
                type: textOf(field(node, 'type'))
            }),
        function_definition: functionDefinition,
        function_declaration: functionDefinition,
        given_definition: given,
        extension_definition: extension,
        ...sameRule(variables, ['val_definition', 'var_definition', 'val_declaration', 'var_declaration']),
        // The body of a class is also that of its constructor.
        ...sameRule(localsOf, [
            'block',
            'call_expression',
            'infix_expression',
            'postfix_expression',
            'field_expression',
            'assignment_expression',
            'instance_expression',
            'if_expression',
            'match_expression',
            'try_expression',
            'for_expression',
            'while_expression'
        ])
    }
};

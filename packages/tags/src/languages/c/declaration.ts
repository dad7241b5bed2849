import type { Node } from 'web-tree-sitter';
import { childOfType, childrenOfType, field, NamePart, partOf, tag, textOf } from '../../syntax';
import { Tag } from '../../tag';
import { Rule } from '../../tag-reader';
import { readDeclarator, readParameters } from './declarator';

/** Functions, prototypes, variables and fields, in C and C++. */
export const declaration: Rule = (node, reader) => [
    ...reader.tagsOf(field(node, 'type')),
    // Definitions that the parser could not place end up in errors inside the next declaration.
    ...node.namedChildren.filter(child => child.isError).flatMap(error => reader.tagsOf(error)),
    ...node.childrenForFieldName('declarator').flatMap(declarator => declared(node, declarator))
];

export const typedef: Rule = (node, reader) => {
    const type = field(node, 'type');
    const anonymous = field(type, 'body') && !field(type, 'name');
    const inner = reader.tagsOf(type);
    const names = node.childrenForFieldName('declarator').flatMap((declarator, index) => {
        const { name, parameterList, type: aliased } = readDeclarator(node, declarator);
        // An anonymous type is known by its first typedef.
        return anonymous && index === 0
            ? tag('type', node, name, { specifier: type?.firstChild?.text, children: inner })
            : tag('type', node, name, {
                  specifier: 'typedef',
                  parameters: parameterList && readParameters(parameterList),
                  type: aliased
              });
    });
    return anonymous && names.length > 0 ? names : [...inner, ...names];
};

function declared(node: Node, declarator: Node): Tag[] {
    const { name: qualified, parameterList, type } = readDeclarator(node, declarator);
    const { name, owner } = splitQualifier(qualified);
    // Where an `#if` splits a statement, the parser takes `else if (...) {` for a definition.
    if (name && (/^(if|for|while|switch)$/.test(name.text) || name.hasError)) {
        return [];
    }
    if (name?.type === 'operator_cast') {
        return tag('function', node, conversionName(name), { owner, prototype: !hasBody(node), parameters: [] });
    }
    if (parameterList) {
        const trailingType = textOf(childOfType(parameterList.parent, 'trailing_return_type')?.lastNamedChild);
        return tag('function', node, name, {
            specifier: name?.type === 'destructor_name' ? 'destructor' : owner && !type ? 'constructor' : undefined,
            owner,
            prototype: !hasBody(node),
            parameters: readParameters(parameterList),
            type: trailingType ?? type
        });
    }
    const external = childrenOfType(node, 'storage_class_specifier').some(specifier => specifier.text === 'extern');
    return hasBody(node)
        ? []
        : tag('variable', node, name, { owner, prototype: external && declarator.type !== 'init_declarator', type });
}

function hasBody(node: Node): boolean {
    return node.type === 'function_definition' && !childOfType(node, 'pure_virtual_clause');
}

/** Splits `geo::Shape<T>::area` into `area` and its owner, `geo::Shape`. */
export function splitQualifier(qualified: Node | undefined): { name?: Node; owner: string } {
    const scopes: (string | undefined)[] = [];
    let name = qualified;
    while (name?.type === 'qualified_identifier') {
        scopes.push(textOf(withoutTemplateArguments(field(name, 'scope'))));
        name = field(name, 'name');
    }
    return { name: withoutTemplateArguments(name), owner: scopes.filter(Boolean).join('::') };
}

function withoutTemplateArguments(node: Node | undefined): Node | undefined {
    return node?.type.startsWith('template_') ? field(node, 'name') : node;
}

/** `operator bool`, out of `operator bool() const`. */
function conversionName(node: Node): NamePart {
    return partOf(node, 0, node.text.search(/\s*(\(|\n|$)/));
}

import type { Node } from 'web-tree-sitter';
import { Tag, TagDetails } from '../../model/tag';
import { sameRule, searchFor } from '../../reading/node-search';
import { childOfType, childrenOfType, field, itemsOf, MaybeNode, NamePart, partOf, tag, textOf } from '../../reading/syntax';
import { Rule, TagReader } from '../../reading/tag-reader';
import { TreeLanguage } from '../language';

/** One name of an assignment or a table, and its value. */
interface Binding {
    definition: Node;
    target: Node;
    value: MaybeNode;
}

const nestedFunctions = searchFor(
    ['function_declaration', 'function_definition'],
    node => node.type === 'function_declaration' || bindingFor(node) !== undefined
);

/** The `name` in `name`, `M.name`, `M:name` and `M["name"]`. A computed key keeps its brackets. */
function nameOf({ definition, target }: Binding): NamePart | MaybeNode {
    const holder = definition.type === 'field' ? definition : target;
    const key = definition.type === 'field' ? target : (field(target, 'field') ?? field(target, 'method') ?? target);
    const [open, close] = childrenOfType(holder, '[', ']');
    if (key.type === 'string' || !open) {
        return field(key, 'content') ?? key;
    }
    const onFirstLine = close?.endPosition.row === holder.startPosition.row;
    return onFirstLine ? partOf(holder, open.startIndex - holder.startIndex, close.endIndex - holder.startIndex) : key;
}

function bindingsOf(node: Node): Binding[] {
    if (node.type === 'field') {
        const target = field(node, 'name');
        return target ? [{ definition: node, target, value: field(node, 'value') }] : [];
    }
    const assignment = childOfType(node, 'assignment_statement') ?? node;
    const values = itemsOf(childOfType(assignment, 'expression_list'));
    return itemsOf(childOfType(assignment, 'variable_list'))
        .filter(target => target.type !== 'attribute')
        .map((target, index) => ({ definition: node, target, value: values[index] }));
}

function bindingFor(value: Node): Binding | undefined {
    const parent = value.parent;
    const holder = parent?.type === 'expression_list' ? parent.parent : parent;
    if (holder?.type !== 'field' && holder?.type !== 'assignment_statement') {
        return undefined;
    }
    const declaration = holder.parent?.type === 'variable_declaration' ? holder.parent : holder;
    return bindingsOf(declaration).find(binding => binding.value?.equals(value));
}

function placeOf({ definition, target }: Binding): TagDetails {
    return {
        owner: definition.type === 'field' ? undefined : textOf(field(target, 'table')),
        protection: definition.firstChild?.type === 'local' ? 'private' : 'public'
    };
}

function functionTag(binding: Binding, reader: TagReader): Tag[] {
    return tag('function', binding.definition, nameOf(binding), {
        specifier: binding.target.type === 'method_index_expression' ? 'method' : undefined,
        ...placeOf(binding),
        parameters: itemsOf(field(binding.value, 'parameters')).map(parameter => ({ name: textOf(parameter) })),
        children: nestedFunctions(field(binding.value, 'body'), reader)
    });
}

function requiredModule(value: MaybeNode): Node | undefined {
    const call = value?.type === 'dot_index_expression' ? field(value, 'table') : value;
    const required = call?.type === 'function_call' && field(call, 'name')?.text === 'require';
    return required ? field(childOfType(field(call, 'arguments'), 'string'), 'content') : undefined;
}

function functionsIn(value: MaybeNode, reader: TagReader): Tag[] {
    return value?.type === 'table_constructor' ? reader.tagsIn(value) : nestedFunctions(value, reader);
}

function valueTag(binding: Binding, reader: TagReader): Tag[] {
    const { definition, target, value } = binding;
    const required = requiredModule(value);
    if (required) {
        return tag('include', definition, required);
    }
    if (value?.type === 'function_definition') {
        return functionTag(binding, reader);
    }
    const children = functionsIn(value, reader);
    // Plain data in a table is left out.
    if (children.length === 0 && (definition.type === 'field' || target.type === 'bracket_index_expression')) {
        return [];
    }
    return tag('variable', definition, nameOf(binding), {
        specifier: target.nextSibling?.text === '<const>' ? 'constant' : undefined,
        ...placeOf(binding),
        children
    });
}

const assignment: Rule = (node, reader) => bindingsOf(node).flatMap(binding => valueTag(binding, reader));

const tableField: Rule = (node, reader) =>
    field(node, 'name') ? assignment(node, reader) : functionsIn(field(node, 'value'), reader);

export const lua: TreeLanguage = {
    id: 'lua',
    extensions: ['.lua'],
    interpreters: ['lua', 'luajit'],
    grammar: '@tree-sitter-grammars/tree-sitter-lua/tree-sitter-lua.wasm',
    parameterStyle: 'name: type',
    comments: { line: ['--'], block: ['--[[', ']]'] },
    completions: [' end', '() end', ' then end', ' do end', ' nil'],
    rules: {
        function_declaration: (node, reader) => {
            const target = field(node, 'name');
            return target ? functionTag({ definition: node, target, value: node }, reader) : [];
        },
        function_definition: (node, reader) => {
            const binding = bindingFor(node);
            return binding ? functionTag(binding, reader) : [];
        },
        variable_declaration: assignment,
        assignment_statement: assignment,
        field: tableField,
        function_call: (node, reader) => {
            const required = requiredModule(node);
            return required ? tag('include', node, required) : nestedFunctions(node, reader);
        },
        return_statement: (node, reader) =>
            itemsOf(childOfType(node, 'expression_list')).flatMap(value => functionsIn(value, reader)),
        ...sameRule(nestedFunctions, [
            'block',
            'do_statement',
            'if_statement',
            'for_statement',
            'while_statement',
            'repeat_statement'
        ])
    }
};

import type { Node } from 'web-tree-sitter';
import { Parameter, Protection, Tag } from '../../model/tag';
import { cleanDoc } from '../../reading/doc-comments';
import { childrenOfType, field, itemsOf, MaybeNode, spanning, tag, textOf } from '../../reading/syntax';
import { descend, Rule } from '../../reading/tag-reader';
import { HASH_COMMENTS, TreeLanguage } from '../language';
import { dropBodies } from './bodies';
import { pythonScopes } from './scopes';

function parameterOf(node: Node): Parameter {
    const name = field(node, 'name') ?? (node.type === 'typed_parameter' ? node.firstNamedChild : node);
    return { name: textOf(name) ?? '', type: textOf(field(node, 'type')) };
}

/** The protection that a name has by convention, since Python enforces none. */
function protectionOf(name: string): Protection {
    if (!name.startsWith('_') || name.endsWith('__')) {
        return 'public';
    }
    return name.startsWith('__') ? 'private' : 'protected';
}

function docstringOf(definition: Node): string | undefined {
    const first = field(definition, 'body')?.firstNamedChild;
    const string = first?.type === 'expression_statement' ? first.firstNamedChild : first;
    const content = string?.type === 'string' ? /^[rRuU]?("""|'''|"|')([^]*)\1$/.exec(string.text)?.[2] : undefined;
    return content && cleanDoc(content.split('\n'));
}

const functionDefinition: Rule = (node, reader) => {
    const name = field(node, 'name');
    return tag('function', node, name, {
        specifier: name?.text === '__init__' ? 'constructor' : undefined,
        parameters: itemsOf(field(node, 'parameters')).map(parameterOf),
        type: textOf(field(node, 'return_type')),
        doc: docstringOf(node),
        children: reader.tagsIn(field(node, 'body')).filter(inner => inner.kind === 'function' || inner.kind === 'type')
    });
};

const classDefinition: Rule = (node, reader) =>
    tag('type', node, field(node, 'name'), {
        specifier: 'class',
        parents: itemsOf(field(node, 'superclasses'))
            .filter(parent => parent.type !== 'keyword_argument')
            .map(parent => textOf(parent)),
        doc: docstringOf(node),
        children: reader.tagsIn(field(node, 'body')).map(member => ({ ...member, protection: protectionOf(member.name) }))
    });

const decoratedDefinition: Rule = (node, reader) => {
    const decorators = childrenOfType(node, 'decorator').map(decorator => textOf(decorator.firstNamedChild) ?? '');
    const getter = decorators.some(decorator => /(^|[._])property$/.test(decorator));
    const specifier = getter ? 'getter' : decorators.some(decorator => decorator.endsWith('.setter')) ? 'setter' : undefined;
    return spanning(node, reader.tagsOf(field(node, 'definition'))).map(inner => (specifier ? { ...inner, specifier } : inner));
};

function namesIn(target: MaybeNode): Node[] {
    if (target?.type === 'identifier') {
        return [target];
    }
    return target?.type.includes('pattern') ? itemsOf(target).flatMap(namesIn) : [];
}

const assignment: Rule = (node, reader) => [
    ...namesIn(field(node, 'left')).flatMap(name =>
        tag('variable', node, name, {
            specifier: /^_*[A-Z][A-Z\d_]*$/.test(name.text) ? 'constant' : undefined,
            type: textOf(field(node, 'type'))
        })
    ),
    // In `a = b = 0`, the right side is an assignment too.
    ...reader.tagsOf(field(node, 'right'))
];

const typeAlias: Rule = node => {
    const left = field(node, 'left');
    // The grammar also takes `type(value).name = 1` for a type alias.
    const name = left?.text.startsWith('(') ? undefined : left?.descendantsOfType('identifier')[0];
    return tag('type', node, name, { specifier: 'typedef', type: textOf(field(node, 'right')) });
};

function imports(node: Node): Tag[] {
    return node.childrenForFieldName('name').flatMap(name => tag('include', node, field(name, 'name') ?? name));
}

export const python: TreeLanguage = {
    id: 'python',
    extensions: ['.py', '.pyi', '.pyw'],
    fileNames: ['sconstruct', 'sconscript'],
    interpreters: ['python', 'pypy'],
    grammar: 'tree-sitter-python/tree-sitter-python.wasm',
    parameterStyle: 'name: type',
    scopes: pythonScopes,
    comments: HASH_COMMENTS,
    completions: [': pass', ' pass'],
    mask: dropBodies,
    rules: {
        import_statement: imports,
        import_from_statement: node => tag('include', node, field(node, 'module_name')),
        future_import_statement: node => tag('include', node, node.child(1)),
        function_definition: functionDefinition,
        class_definition: classDefinition,
        decorated_definition: decoratedDefinition,
        type_alias_statement: typeAlias,
        assignment,
        expression_statement: descend,
        block: descend,
        if_statement: descend,
        elif_clause: descend,
        else_clause: descend,
        try_statement: descend,
        except_clause: descend,
        except_group_clause: descend,
        finally_clause: descend,
        with_statement: descend,
        for_statement: descend,
        while_statement: descend,
        match_statement: descend,
        case_clause: descend
    }
};

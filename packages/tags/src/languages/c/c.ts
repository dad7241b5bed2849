import { field, tag, unquoted } from '../../syntax';
import { descend, Rule, Rules } from '../../tag-reader';
import { SLASH_COMMENTS, TreeLanguage } from '../language';
import { blankAnnotations } from './annotations';
import { declaration, typedef } from './declaration';

const compoundType: Rule = (node, reader) => {
    const body = field(node, 'body');
    const name = field(node, 'name');
    const members = reader.tagsIn(body);
    // The members of an anonymous type belong to whatever is around it.
    return body && name ? tag('type', node, name, { specifier: node.firstChild?.text, children: members }) : members;
};

const macro: Rule = node =>
    tag('macro', node, field(node, 'name'), {
        parameters: field(node, 'parameters')
            ?.children.filter(child => child.type === 'identifier' || child.type === '...')
            .map(child => ({ name: child.text }))
    });

export const cRules: Rules = {
    preproc_include: node => tag('include', node, unquoted(field(node, 'path'))),
    preproc_def: macro,
    preproc_function_def: macro,
    preproc_if: descend,
    preproc_ifdef: descend,
    preproc_elif: descend,
    preproc_elifdef: descend,
    preproc_else: descend,
    linkage_specification: descend,
    declaration_list: descend,
    function_definition: declaration,
    declaration,
    field_declaration: declaration,
    type_definition: typedef,
    struct_specifier: compoundType,
    union_specifier: compoundType,
    enum_specifier: compoundType,
    enumerator: node => tag('variable', node, field(node, 'name'), { specifier: 'enumerator' })
};

export const c: TreeLanguage = {
    id: 'c',
    extensions: ['.c', '.h'],
    grammar: 'tree-sitter-c/tree-sitter-c.wasm',
    parameterStyle: 'declarator',
    comments: SLASH_COMMENTS,
    completions: [';'],
    mask: blankAnnotations,
    rules: cRules
};

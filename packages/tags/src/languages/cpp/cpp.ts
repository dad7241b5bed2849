import type { Node } from 'web-tree-sitter';
import { childOfType, childrenOfType, field, itemsOf, spanning, tag, textOf } from '../../syntax';
import { Protection, Tag } from '../../tag';
import { descend, Rule, TagReader } from '../../tag-reader';
import { blankAnnotations } from '../c/annotations';
import { cRules } from '../c/c';
import { splitQualifier } from '../c/declaration';
import { SLASH_COMMENTS, TreeLanguage } from '../language';

const classType: Rule = (node, reader) => {
    const body = field(node, 'body');
    if (!body) {
        return [];
    }
    const specifier = node.firstChild?.text;
    const { name, owner } = splitQualifier(field(node, 'name'));
    const children = membersOf(body, specifier === 'class' ? 'private' : 'public', reader).map(member =>
        member.kind === 'function' && member.name === name?.text ? { ...member, specifier: 'constructor' } : member
    );
    const bases = itemsOf(childOfType(node, 'base_class_clause')).filter(base => base.type !== 'access_specifier');
    return name ? tag('type', node, name, { specifier, owner, parents: bases.map(base => textOf(base)), children }) : children;
};

function membersOf(body: Node, initial: Protection, reader: TagReader): Tag[] {
    let protection = initial;
    return body.namedChildren.flatMap(child => {
        if (child.type === 'access_specifier') {
            protection = child.text as Protection;
        }
        return reader.tagsOf(child).map(member => (member.kind === 'macro' ? member : { ...member, protection }));
    });
}

const namespace: Rule = (node, reader) => {
    const name = field(node, 'name');
    const children = reader.tagsIn(field(node, 'body'));
    return name ? tag('module', node, name, { specifier: 'namespace', children }) : children;
};

const COMMENT_OR_CPP_ONLY_BLOCK = /\/\*[^]*?(?:\*\/|$)|#\s*if.*__cplusplus[^]*?(?:#\s*endif|$)/g;
const CPP_LINE =
    /^[ \t]*(?:class[ \t]+\w|namespace[ \t]+[\w{]|template[ \t]*<|using[ \t]+\w|(?:public|private|protected):|#[ \t]*include[ \t]*<\w+>)/m;

export const cpp: TreeLanguage = {
    id: 'cpp',
    names: ['c++'],
    extensions: ['.cpp', '.cc', '.cxx', '.c++', '.hpp', '.hh', '.hxx', '.h++', '.h', '.inl', '.ipp', '.tcc', '.tpp'],
    grammar: 'tree-sitter-cpp/tree-sitter-cpp.wasm',
    parameterStyle: 'declarator',
    comments: SLASH_COMMENTS,
    completions: [';'],
    recognizes: text => CPP_LINE.test(text.replace(COMMENT_OR_CPP_ONLY_BLOCK, '')),
    mask: blankAnnotations,
    rules: {
        ...cRules,
        class_specifier: classType,
        struct_specifier: classType,
        union_specifier: classType,
        namespace_definition: namespace,
        template_declaration: (node, reader) => spanning(node, descend(node, reader)),
        // Only a friend with a body is defined here.
        friend_declaration: (node, reader) => childrenOfType(node, 'function_definition').flatMap(child => reader.tagsOf(child)),
        alias_declaration: node =>
            tag('type', node, field(node, 'name'), { specifier: 'typedef', type: textOf(field(node, 'type')) }),
        concept_definition: node => tag('type', node, field(node, 'name'), { specifier: 'concept' })
    }
};

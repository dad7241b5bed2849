import type { Node } from 'web-tree-sitter';
import { sameRule, searchFor } from '../../reading/node-search';
import { spelling } from '../../reading/spelling';
import { childrenOfType, field, partOf, tag, unquoted } from '../../reading/syntax';
import { Rule, TagReader } from '../../reading/tag-reader';
import { HASH_COMMENTS, TreeLanguage } from '../language';
import { shellLiterals } from './literals';
import { asWritten, skeletonOf } from './skeleton';

const LOOPS_AND_SUBSHELLS = ['for_statement', 'c_style_for_statement', 'while_statement', 'subshell', 'pipeline'];

const nestedFunctions = searchFor(['function_definition']);
const definitions = searchFor(['function_definition', 'command', 'variable_assignment', ...LOOPS_AND_SUBSHELLS]);

/** The variables that each reading of a file has met. Only the first assignment defines one. */
const assignedNames = new WeakMap<TagReader, Set<string>>();

function isConstant(declaration: Node): boolean {
    return (
        declaration.firstChild?.type === 'readonly' || childrenOfType(declaration, 'word').some(({ text }) => /^-\w*r/.test(text))
    );
}

const assignment: Rule = (node, reader) => {
    const name = field(node, 'name');
    const assigned = assignedNames.get(reader) ?? new Set();
    if (name?.type !== 'variable_name' || assigned.has(name.text)) {
        return [];
    }
    assignedNames.set(reader, assigned.add(name.text));
    const declaration = node.parent?.type === 'declaration_command' ? node.parent : undefined;
    return tag('variable', declaration ?? node, name, {
        specifier: declaration && isConstant(declaration) ? 'constant' : undefined
    });
};

const command: Rule = node => {
    const name = field(node, 'name')?.text;
    if (name === 'source' || name === '.') {
        const argument = field(node, 'argument');
        // The mask has replaced a path that spans lines, or one after a command that it did not recognize.
        const path = /\n|\.{3}/.test(argument?.text ?? '') ? undefined : argument;
        return tag('include', node, path?.type.endsWith('string') ? unquoted(path) : path);
    }
    return (name === 'alias' ? node.childrenForFieldName('argument') : []).flatMap(argument => {
        const length = /^[^\s='"$]+(?==)/.exec(argument.text)?.[0].length;
        return length ? tag('macro', node, partOf(argument, 0, length), { specifier: 'alias' }) : [];
    });
};

export const shell: TreeLanguage = {
    id: 'shellscript',
    extensions: ['.sh', '.bash', '.zsh', '.ksh'],
    names: ['sh', 'shell', 'shell-script', 'bash', 'zsh', 'ksh'],
    fileNames: ['.bashrc', '.bash_profile', '.profile', '.zshrc'],
    interpreters: ['sh', 'bash', 'dash', 'ash', 'ksh', 'zsh'],
    grammar: 'tree-sitter-bash/tree-sitter-bash.wasm',
    parameterStyle: 'name: type',
    // A function may have hyphens and colons in its name, and a variable may not.
    spelling: spelling('-:{#!', /(?<=\$(?:\{[#!]?)?)\w+|\w+(?:(?:-+|::)\w+)*/, /^\d+(?:-|$)/),
    literals: shellLiterals,
    comments: { ...HASH_COMMENTS, between: /^# *shellcheck / },
    mask: skeletonOf,
    completions: [' { :; }', '; then :; fi', ' :; fi', '; do :; done', ' :; done', ' :'],
    rules: {
        function_definition: (node, reader) =>
            tag('function', node, asWritten(field(node, 'name')), {
                parameters: [],
                children: nestedFunctions(field(node, 'body'), reader)
            }),
        variable_assignment: assignment,
        command,
        // The variables of loops and subshells are practically local, so only their functions get tags.
        ...sameRule(nestedFunctions, LOOPS_AND_SUBSHELLS),
        ...sameRule(definitions, [
            'declaration_command',
            'variable_assignments',
            'list',
            'compound_statement',
            'redirected_statement',
            'negated_command',
            'if_statement',
            'case_statement'
        ])
    }
};

import type { Node } from 'web-tree-sitter';
import { blank } from '../../masks/blanking';
import { Parameter, Tag, TagDetails, TagKind } from '../../model/tag';
import { childOfType, field, rangeOf, tag, textOf } from '../../reading/syntax';
import { Rule, TagReader } from '../../reading/tag-reader';

/** The grammar lacks `macro name { ... }`, so the mask turns it into a call of this macro. */
const MACRO_MARK = '__m';

const ITEMS = new Map<string, [TagKind, string?]>([
    ['fn', ['function']],
    ['struct', ['type', 'struct']],
    ['enum', ['type', 'enum']],
    ['union', ['type', 'union']],
    ['trait', ['type', 'trait']],
    ['impl', ['type', 'impl']],
    ['type', ['type', 'typedef']],
    ['mod', ['module']],
    ['const', ['variable', 'constant']],
    ['static', ['variable']]
]);

export function withoutUnstableSyntax(text: string): string {
    return text
        .replace(
            /^([ \t]*)((?:pub(?:\(\w+\))? )?macro )(\w+(?:\(.*\))? ?)\{/gm,
            (_, indent: string, keywords: string, head: string) => `${indent}${`${MACRO_MARK}!{`.padEnd(keywords.length)}${head} `
        )
        .replace(/~const\b|(?<=[>l] )const(?= [\w:]+(?:<[^\n]{0,200}>)? for\b)|\bauto(?= trait\b)/g, blank)
        .replace(/\bunsafe(?= extern(?: "[\w-]+")? \{| static\b)|\bsafe(?= (?:fn|static) )/g, blank);
}

function isTree(token: Node | undefined, opener: string): boolean {
    return token?.type === 'token_tree' && token.firstChild?.type === opener;
}

/** The tokens that stand outside angle brackets. */
function outsideGenerics(tokens: Node[]): Node[] {
    let depth = 0;
    return tokens.filter(({ type }) => {
        const change = /^<+$/.test(type) ? type.length : /^>+$/.test(type) ? -type.length : 0;
        depth = Math.max(0, depth + change);
        return depth === 0 && change === 0;
    });
}

function parametersOf(list: Node): Parameter[] {
    const commas = outsideGenerics(list.children).filter(token => token.type === ',' || token.type === ')');
    const text = list.text;
    return commas.flatMap((comma, index) => {
        const from = (commas[index - 1] ?? list).startIndex + 1;
        const written = text
            .slice(from - list.startIndex, comma.startIndex - list.startIndex)
            .replace(/\s+/g, ' ')
            .trim();
        const colon = written.indexOf(':');
        return written
            ? [colon < 0 ? { name: written } : { name: written.slice(0, colon), type: written.slice(colon + 1).trim() }]
            : [];
    });
}

/** The type that is implemented, such as `Meters` in `impl Add for units::Meters where`. */
function implementedType(header: Node[]): Node | undefined {
    const end = header.findIndex(token => token.type === 'where');
    return header
        .slice(0, end < 0 ? undefined : end)
        .filter(token => token.type === 'identifier' || token.type === 'primitive_type')
        .at(-1);
}

function itemTag(tokens: Node[], reader: TagReader): Tag[] {
    const header = outsideGenerics(tokens);
    const last = tokens[tokens.length - 1];
    const start = header.findIndex(
        (token, index) =>
            ITEMS.has(token.type) &&
            header[index - 1]?.type !== "'" &&
            !/^(fn|unsafe|async|extern)$/.test(header[index + 1]?.type)
    );
    const keyword = header[start]?.type;
    const [kind, specifier] = ITEMS.get(keyword) ?? [];
    const rest = header.slice(start + 1).filter(token => token.type !== 'mutable_specifier' && textOf(token) !== 'ref');
    const name = keyword === 'impl' ? implementedType(rest) : rest[0]?.type === 'identifier' ? rest[0] : undefined;
    if (!kind || !name) {
        return isTree(last, '{') ? reader.tagsOf(last) : [];
    }
    const list = kind === 'function' && isTree(rest[1], '(') ? rest[1] : undefined;
    const details: TagDetails = {
        specifier,
        protection: header[0].type === 'pub' ? (isTree(header[1], '(') ? 'package' : 'public') : undefined,
        parameters: list && parametersOf(list),
        children: kind !== 'function' && kind !== 'variable' && isTree(last, '{') ? reader.tagsOf(last) : []
    };
    const range = { start: rangeOf(tokens[0]).start, end: rangeOf(last).end };
    return tag(kind, last, name, details).map(item => ({ ...item, range }));
}

/** Macros such as `cfg_if!` and `thread_local!` take items, which the grammar leaves as tokens. An item ends in `;` or a block. */
export const itemsInTokens: Rule = (node, reader) => {
    const items: Node[][] = [[]];
    for (const token of node.children.slice(1, -1)) {
        const item = items[items.length - 1];
        const isAttribute = item.length === 0 && (token.type === '#' || isTree(token, '['));
        if (!token.isExtra && !isAttribute) {
            item.push(token);
        }
        if (token.type === ';' || isTree(token, '{')) {
            items.push([]);
        }
    }
    return items.flatMap(item => (item.length > 0 ? itemTag(item, reader) : []));
};

export const macroInvocation: Rule = (node, reader) => {
    const tokens = childOfType(node, 'token_tree');
    return field(node, 'macro')?.text === MACRO_MARK
        ? tag('macro', node, childOfType(tokens, 'identifier'))
        : reader.tagsOf(tokens);
};

import type { Node, Tree } from 'web-tree-sitter';
import { Span } from '../model/source-text';
import { spanOf } from '../reading/syntax';
import { Literal, stringAround } from './literal';

const COMMENTS = ['comment', 'line_comment', 'block_comment', 'html_comment', 'hash_bang_line', 'shebang', 'preproc_arg'];
// prettier-ignore
const STRINGS = [
    'string', 'string_literal', 'raw_string_literal', 'verbatim_string_literal', 'character', 'char_literal', 'character_literal',
    'regex', 'jsx_text', 'html_character_reference', 'text', 'nowdoc', 'heredoc_beginning', 'uninterpreted',
    'template_string', 'template_literal_type', 'interpolated_string_expression', 'encapsed_string', 'heredoc', 'heredoc_body',
    'shell_command_expression', 'subshell', 'string_array', 'delimited_symbol',
    'format_specifier', 'type_conversion', 'interpolation_format_clause'
];

const MAY_HOLD_CODE = /[{$@]/;
/** Matches the types of a string's children that are text, or that wrap text and code. All other children are code. */
const TEXT = /^(?:string|heredoc|nowdoc|regex|escape|html|raw_string|character|interpolation(?=_))(?:_|$)/;
const FORMAT_MACRO =
    /(?:print(?:ln)?|format(?:_args)?|write(?:ln)?|panic|assert\w*|unreachable|todo|unimplemented|trace|debug|info|warn|error|log|bail|anyhow|ensure)!\s*$/;
/** Matches a hole, or a width such as `w$` in one, and captures its name. It also matches an escape that only looks like one. */
const FORMAT_HOLE = /\{\{|\\u\{|\\.|\{([\p{L}_][\p{L}\p{N}_]*)(?=[:}])|[:.<^>]([\p{L}_][\p{L}\p{N}_]*)(?=\$[^{}\s]{0,30}\})/gu;
const WRAPPERS = ['heredoc_body', 'bare_string'];

/** The literals in a syntax tree. The grammars agree well enough on their node types for one rule to serve all. */
export function literalsInTree(tree: Tree, text: string): Literal[] {
    return tree.rootNode.descendantsOfType([...COMMENTS, ...STRINGS]).flatMap((node): Literal[] => {
        const span = spanOf(node);
        if (COMMENTS.includes(node.type)) {
            return [{ kind: 'comment', ...span }];
        }
        // The keyword `string` has the same node type as a string, but is not a named node.
        const code = MAY_HOLD_CODE.test(text.slice(span.start, span.end)) ? [...codeIn(node), ...formatHolesIn(node, text)] : [];
        return node.isNamed ? stringAround(span, code) : [];
    });
}

/** The names in the holes of a format string, such as `total` in Rust's `println!("{total:>5}")`. Its grammar takes them for text. */
function formatHolesIn(string: Node, text: string): Span[] {
    const list = string.parent?.type === 'token_tree' ? string.parent.startIndex : 0;
    const holes = FORMAT_MACRO.test(text.slice(Math.max(0, list - 40), list)) ? string.text.matchAll(FORMAT_HOLE) : [];
    return Array.from(holes)
        .map(({ 1: inHole, 2: width, index }) => ({ name: inHole ?? width, index }))
        .filter(({ name }) => name)
        .map(({ name, index }) => ({
            start: string.startIndex + index + 1,
            end: string.startIndex + index + 1 + name.length
        }));
}

function codeIn(string: Node): Span[] {
    return string.namedChildren.flatMap(child =>
        WRAPPERS.includes(child.type) ? codeIn(child) : TEXT.test(child.type) ? [] : spanOf(child)
    );
}

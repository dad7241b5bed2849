import { remembered } from '../../model/maps';
import { SourceText } from '../../model/source-text';
import { endOfLine } from '../../reading/characters';
import { ForwardSearch, matchAt, skip } from '../../scanning/matching';
import { Token, TokenKind, TokenTree } from '../../scanning/token-tree';

const TOKEN = /\\(?:[a-zA-Z@]+|[^])|[%{}[\]]/g;
const VERBATIM_ENVIRONMENT = /[ \t]*\{((?:[BL]?Verbatim|verbatim|lstlisting|minted|comment|filecontents)\*?)\}/y;
const INLINE_VERBATIM = /\*?([^\sa-zA-Z{[]).{0,200}?\1/y;
const ADDRESS = /\{[^{}\s]*\}/y;
/** The rest of a name in LaTeX3, such as `\module_do:n`. */
const EXPL3_NAME = /_[\w@]{0,100}:[a-zA-Z]*/y;

/** The commands, brace groups and square brackets outside comments and verbatim text. */
export function lexTex(source: SourceText): Token {
    const { text } = source;
    const tree = new TokenTree(source);
    const searches = new Map<string, ForwardSearch>();
    const blockEnd = (closer: string, offset: number): number => {
        const end = remembered(searches, closer, () => new ForwardSearch(text, new RegExp(closer, 'gm'))).from(offset);
        return end < text.length ? end : offset;
    };
    const verbatimEnd = (command: string, start: number, end: number): number => {
        switch (command) {
            case '\\begin': {
                const name = matchAt(VERBATIM_ENVIRONMENT, text, end)?.[1];
                return name ? blockEnd(`\\\\end\\{${name.replace('*', '\\*')}\\}`, end) : end;
            }
            case '\\iffalse':
                // On a line of its own, `\iffalse` comments text out. Elsewhere it is part of some macro's logic.
                return /^\n?\\iffalse\n$/.test(text.slice(Math.max(start - 1, 0), end + 1))
                    ? blockEnd('\\\\(?:fi|else)\\b', end)
                    : end;
            case '\\verb':
            case '\\lstinline':
                return skip(INLINE_VERBATIM, text, end);
            case '\\url':
            case '\\href':
                return skip(ADDRESS, text, end);
            default:
                return end;
        }
    };
    let end: number;
    for (let match = matchAt(TOKEN, text, 0); match; match = matchAt(TOKEN, text, end)) {
        const { index: start, 0: token } = match;
        end = start + token.length;
        if (token === '%') {
            end = tree.skip('comment', start, endOfLine(text, start));
        } else if (token === '{') {
            tree.open(start);
        } else if (token === '}') {
            tree.close(start);
        } else if (token.length === 1) {
            tree.add(TokenKind.Operator, start, end);
        } else {
            end = skip(EXPL3_NAME, text, end);
            tree.add(TokenKind.Word, start, end);
            end = verbatimEnd(token, start, end);
        }
    }
    tree.abandonAll();
    return tree.root;
}

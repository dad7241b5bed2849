import { matchAt } from '../scanning/matching';
import { blank, blanked, Blank } from './blanking';

interface Literal {
    start: number;
    quotes: string;
    interpolates: boolean;
    /** The number of braces that are open in the string's `${`, including that one. */
    braces: number;
}

export const CODE_TOKEN = /\/\/.*|\/\*|"""|'(?:\\.\w{0,4}|[^'\\\n])'|`[^`\n]*`|["{}]/g;
const COMMENT_TOKEN = /\/\*|\*\//g;
export const LINE_STRING_TOKEN = /\\.|\$\$(?!\{)|\$\{|["\n]/g;
export const RAW_STRING_TOKEN = /\$\{|"{3,}/g;

/** The offset after a block comment whose opener ends at `from`. In Kotlin and Scala, block comments nest. */
export function endOfComment(text: string, from: number): number {
    let position = from;
    for (let depth = 1; depth > 0;) {
        const match = matchAt(COMMENT_TOKEN, text, position);
        if (!match) {
            return text.length;
        }
        depth += match[0] === '/*' ? 1 : -1;
        position = match.index + 2;
    }
    return position;
}

function emptied(text: string, { start, quotes }: Literal, end: number): Blank {
    const inside = text.slice(start + quotes.length, end - quotes.length);
    // A string that is cut short by the end of its line is still being typed.
    return text[end - 1] === '\n' ? { start, end } : { start, end, text: `${quotes}${blank(inside)}${quotes}` };
}

/**
 * Removes the comments from Kotlin or Scala, and empties its literals. In Scala, `${` counts only in a string with a prefix, as
 * in `s"..."`.
 */
export function bareCode(text: string, interpolation: 'always' | 'prefixed'): string {
    const spans: Blank[] = [];
    const open: Literal[] = [];
    for (let position = 0; ;) {
        const literal = open.at(-1);
        const inString = literal?.braces === 0;
        const tokens = inString ? (literal.quotes === '"' ? LINE_STRING_TOKEN : RAW_STRING_TOKEN) : CODE_TOKEN;
        const match = matchAt(tokens, text, position);
        if (!match) {
            return blanked(text, spans);
        }
        const { 0: token, index: start } = match;
        position = token === '/*' ? endOfComment(text, start + 2) : start + token.length;
        if (inString) {
            literal.braces = Number(literal.interpolates && token === '${');
            if (/^["\n]/.test(token)) {
                spans.push(...(open.length === 1 ? [emptied(text, literal, position)] : []));
                open.pop();
            }
        } else if (token.startsWith('"')) {
            open.push({
                start,
                quotes: token,
                interpolates: interpolation === 'always' || /\w/.test(text.charAt(start - 1)),
                braces: 0
            });
        } else if (literal) {
            literal.braces += Number(token === '{') - Number(token === '}');
        } else if (/^[/']/.test(token)) {
            spans.push({ start, end: position, text: token.startsWith("'") ? "'x'".padEnd(token.length) : undefined });
        }
    }
}

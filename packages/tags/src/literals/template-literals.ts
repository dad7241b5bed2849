import { CODE_TOKEN, endOfComment, LINE_STRING_TOKEN, RAW_STRING_TOKEN } from '../masks/bare-code';
import { matchAt } from '../scanning/matching';
import { Literal } from './literal';
import { interpolated } from './scanned-literals';

interface OpenString {
    /** The start of the piece that is being read. */
    start: number;
    tokens: RegExp;
    interpolates: boolean;
    /** The number of braces that are open in the string's `${`, including that one. */
    braces: number;
}

const VARIABLE = /\\[^]|\$[\p{L}_][\p{L}\d_]{0,500}/gu;

/**
 * The literals of Kotlin and Scala, whose grammars cannot be trusted with an unmasked text. Scala has code only in strings with a
 * prefix.
 */
export function templateLiterals(text: string, interpolation: 'always' | 'prefixed'): Literal[] {
    const literals: Literal[][] = [];
    const open: OpenString[] = [];
    const addPiece = ({ start, interpolates }: OpenString, end: number): void => {
        literals.push(interpolates ? interpolated(text, { start, end }, VARIABLE) : [{ kind: 'string', start, end }]);
    };
    for (let position = 0; position < text.length;) {
        const string = open.at(-1);
        const match = matchAt(string?.braces === 0 ? string.tokens : CODE_TOKEN, text, position);
        const [token, start] = [match?.[0] ?? '', match?.index ?? text.length];
        position = token === '/*' ? endOfComment(text, start + 2) : start + token.length;
        if (string?.braces === 0) {
            if (token === '${' && string.interpolates) {
                addPiece(string, start);
                string.braces = 1;
            } else if (!/^[\\$]/.test(token) || position === text.length) {
                addPiece(string, token === '\n' ? start : position);
                open.pop();
            }
        } else if (token.startsWith('"')) {
            const interpolates = interpolation === 'always' || /\w/.test(text.charAt(start - 1));
            open.push({ start, tokens: token === '"' ? LINE_STRING_TOKEN : RAW_STRING_TOKEN, interpolates, braces: 0 });
        } else if (/^[/']/.test(token)) {
            literals.push([{ kind: token.startsWith('/') ? 'comment' : 'string', start, end: position }]);
        } else if (string) {
            string.braces += Number(token === '{') - Number(token === '}');
            string.start = position;
        }
    }
    return literals.flat();
}

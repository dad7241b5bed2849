import { Span } from '../model/source-text';
import { matchAt, spansIn } from '../scanning/matching';
import { Token } from '../scanning/token-tree';
import { Literal, stringAround } from './literal';

/** Takes what opens a literal and its offset. It gives that offset back if no literal starts there after all. */
type EndOf = (opener: string, start: number) => number;

/** For a language whose literals hold no code. The global pattern finds their openers. */
export function scanLiterals(text: string, openers: RegExp, commentOpener: RegExp, endOf: EndOf): Literal[] {
    const literals: Literal[] = [];
    let from: number;
    for (let match = matchAt(openers, text, 0); match; match = matchAt(openers, text, from)) {
        const { 0: opener, index: start } = match;
        const end = endOf(opener, start);
        if (end > start) {
            literals.push({ kind: commentOpener.test(opener) ? 'comment' : 'string', start, end });
        }
        from = Math.max(end, start + opener.length);
    }
    return literals;
}

/** The offset after the next closer. Without one, the end of the text. */
export function endAfter(text: string, closer: string, from: number): number {
    const start = text.indexOf(closer, from);
    return start < 0 ? text.length : start + closer.length;
}

/** What a lexer has skipped, and those of its tokens that are strings. */
export function lexedLiterals(root: Token, isString: (token: Token) => boolean): Literal[] {
    const literals = root.tree.skipped.map(literal => ({ ...literal }));
    for (let token = root.following; token; token = token.following) {
        if (isString(token)) {
            literals.push({ kind: 'string', start: token.start, end: token.end });
        }
    }
    return literals;
}

/** The pieces of a string around what a global pattern finds in it. The pattern must also find escapes, which stay. */
export function interpolated(text: string, string: Span, code: RegExp): Literal[] {
    return stringAround(
        string,
        spansIn(text, string, code).filter(({ start }) => text[start] !== '\\')
    );
}

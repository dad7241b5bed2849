import { Span } from '../model/source-text';
import { matchAt, spansIn } from '../scanning/matching';
import { Token } from '../scanning/token-tree';
import { Literal, stringAround } from './literal';

/**
 * Takes the opener of a literal and its offset, and gives the literal's end. It gives the same offset back if no literal starts
 * there after all.
 */
type EndOf = (opener: string, start: number) => number;

/** Finds the literals of a language in which they hold no code. The global pattern `openers` finds where they start. */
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

/** The offset after the next `closer`, or the end of the text if there is none. */
export function endAfter(text: string, closer: string, from: number): number {
    const start = text.indexOf(closer, from);
    return start < 0 ? text.length : start + closer.length;
}

/** The literals that a lexer has found: the comments that it has skipped, and those of its tokens that are strings. */
export function lexedLiterals(root: Token, isString: (token: Token) => boolean): Literal[] {
    const literals = root.tree.skipped.map(literal => ({ ...literal }));
    for (let token = root.following; token; token = token.following) {
        if (isString(token)) {
            literals.push({ kind: 'string', start: token.start, end: token.end });
        }
    }
    return literals;
}

/**
 * The pieces of a string around the code that a global pattern finds in it. The pattern must also find escapes, which stay part
 * of the string.
 */
export function interpolated(text: string, string: Span, code: RegExp): Literal[] {
    return stringAround(
        string,
        spansIn(text, string, code).filter(({ start }) => text[start] !== '\\')
    );
}

import { Literal } from '../../literals/literal';
import { interpolated } from '../../literals/scanned-literals';
import { SourceText } from '../../model/source-text';
import { Lexer } from './skeleton';

/** The lexer has taken the other expansions out of a string, but not out of a here-document. */
const EXPANSION = /\\[^]|\$(?:\w+|\{[^{}\n]*\}|\([^()\n]*\))/g;

/** The literals come from the lexer, because the grammar fails on too many kinds of quoting. */
export function shellLiterals({ text }: SourceText): Literal[] {
    const literals: Literal[][] = [];
    let done = 0;
    for (const { token, start, end, isInString, isQuoted } of new Lexer(text).tokens()) {
        if (isInString) {
            literals.push(interpolated(text, { start: done, end: /^["\\]/.test(token) ? end : start }, EXPANSION));
        } else if (token === '\n' && !isQuoted) {
            literals.push(interpolated(text, { start: start + 1, end }, EXPANSION));
        } else if (/^(?:[#\n]|\$?')/.test(token)) {
            literals.push([
                { kind: token.startsWith('#') ? 'comment' : 'string', start: token === '\n' ? start + 1 : start, end }
            ]);
        }
        // An opening quote is a part of the piece that follows it.
        done = token === '"' && !isInString ? start : end;
    }
    return literals.flat();
}

import { filled } from '../masks/blanking';
import { Span } from '../model/source-text';

/** A part of a text that is not code. Characters, regexps and here-documents count as strings. */
export interface Literal extends Span {
    kind: 'comment' | 'string';
}

/** The literals must be in order. An offset at the end of one is outside it. */
export function literalAt<T extends Span = Literal>(literals: readonly T[], offset: number): T | undefined {
    let [low, high] = [0, literals.length];
    while (low < high) {
        const middle = (low + high) >> 1;
        if (literals[middle].end <= offset) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return literals[low]?.start <= offset ? literals[low] : undefined;
}

/** The literals must be in order. Comments become spaces, and strings become quotes. Every line keeps its length. */
export function withoutLiterals(text: string, literals: readonly Literal[]): string {
    const pieces = literals.map(
        ({ kind, start, end }, index) =>
            text.slice(index > 0 ? literals[index - 1].end : 0, start) +
            filled(text.slice(start, end), kind === 'string' ? '"' : ' ')
    );
    pieces.push(text.slice(literals.at(-1)?.end));
    return pieces.join('');
}

/** What is left of a string around the code in it, which must be in order. Some pieces may be empty. */
export function stringAround({ start, end }: Span, code: readonly Span[]): Literal[] {
    return [...code, { start: end, end }].map((next, index) => ({
        kind: 'string',
        start: code[index - 1]?.end ?? start,
        end: next.start
    }));
}

/** Sorts literals, drops the empty ones, and cuts from each what an earlier one covers. */
export function inOrder(literals: Literal[]): Literal[] {
    let done = 0;
    return literals
        .sort((left, right) => left.start - right.start)
        .filter(literal => {
            literal.start = Math.max(literal.start, done);
            done = Math.max(done, literal.end);
            return literal.start < literal.end;
        });
}

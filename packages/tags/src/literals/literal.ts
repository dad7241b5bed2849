import { filled } from '../masks/blanking';
import { bisect } from '../model/bisect';
import { Span } from '../model/source-text';

/** A part of a text that is not code. Characters, regexps and here-documents count as strings. */
export interface Literal extends Span {
    kind: 'comment' | 'string';
}

/** The literal that contains an offset. The literals must be sorted. The offset at which a literal ends is outside it. */
export function literalAt<T extends Span = Literal>(literals: readonly T[], offset: number): T | undefined {
    const next = literals[bisect(literals.length, index => literals[index].end <= offset)];
    return next?.start <= offset ? next : undefined;
}

/** Overwrites comments with spaces and strings with quotes, so that every line keeps its length. The literals must be sorted. */
export function withoutLiterals(text: string, literals: readonly Literal[]): string {
    const pieces = literals.map(
        ({ kind, start, end }, index) =>
            text.slice(index > 0 ? literals[index - 1].end : 0, start) +
            filled(text.slice(start, end), kind === 'string' ? '"' : ' ')
    );
    pieces.push(text.slice(literals.at(-1)?.end));
    return pieces.join('');
}

/** The pieces of a string between the code that is interpolated in it. The spans of code must be sorted. A piece may be empty. */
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

import { Literal, literalAt } from '@ecb/tags/lib/literals/literal';
import type { SourceText, Span } from '@ecb/tags/lib/model/source-text';
import type { Position, Tag } from '@ecb/tags/lib/model/tag';
import type { MatchSyntax } from '../model/search';

export type SpanTest = (start: number, end: number) => boolean;

export function offsetOf(source: SourceText, { line, character }: Position): number {
    return Math.min(source.startOfLine(line) + character, source.endOfLine(line));
}

export function literalTest(syntax: MatchSyntax, literals: readonly Literal[]): SpanTest {
    return start => (literalAt(literals, start)?.kind ?? 'code') === syntax;
}

export function nameTest(source: SourceText, tags: readonly Tag[]): SpanTest {
    const namesIn = (siblings: readonly Tag[]): Span[] =>
        siblings.flatMap(({ kind, selectionRange: { start, end }, children = [] }) => [
            ...(kind === 'include' ? [] : [{ start: offsetOf(source, start), end: offsetOf(source, end) }]),
            ...namesIn(children)
        ]);
    const names = namesIn(tags).sort((left, right) => left.start - right.start);
    return (start, end) => end <= (literalAt(names, start)?.end ?? -1);
}

import type { Span } from '@ecb/core/lib/common/tree/row';

/** The spans of a line from one column to another. */
export function spansBetween(spans: readonly Span[], from: number, to: number): Span[] {
    let end = 0;
    return spans.flatMap(span => {
        const start = end;
        end += span.text.length;
        const text = span.text.slice(Math.max(0, from - start), Math.max(0, to - start));
        return text ? { ...span, text } : [];
    });
}

import { SourceText, Span } from '../model/source-text';
import { cleanDoc } from '../reading/doc-comments';

const MAX_DETAIL_LENGTH = 120;
/** How much text is read for a doc. It is well above the length at which `cleanDoc` cuts the result. */
const MAX_DOC_SOURCE_LENGTH = 20_000;

/** The offset after the match of a sticky pattern at `offset`, or `offset` itself if the pattern does not match there. */
export function skip(pattern: RegExp, text: string, offset: number): number {
    return matchesAt(pattern, text, offset) ? pattern.lastIndex : offset;
}

export function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
    pattern.lastIndex = offset;
    return pattern.test(text);
}

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | undefined {
    pattern.lastIndex = offset;
    return pattern.exec(text) ?? undefined;
}

export function trimmed(text: string, { start, end }: Span): Span {
    const part = text.slice(start, end).trimEnd();
    return { start: start + part.length - part.trimStart().length, end: start + part.length };
}

/** The matches of a global pattern within a span. */
export function spansIn(text: string, { start, end }: Span, pattern: RegExp): Span[] {
    return Array.from(text.slice(start, end).matchAll(pattern), match => ({
        start: start + match.index,
        end: start + match.index + match[0].length
    }));
}

/** A part of the source on one short line, to show as a parameter or a type. */
export function excerpt({ text }: SourceText, { start, end }: Span): string {
    const part = text.slice(start, Math.min(end, start + MAX_DETAIL_LENGTH)).replace(/\s+/g, ' ');
    return end - start > MAX_DETAIL_LENGTH ? `${part.replace(/[\ud800-\udbff]$/, '')}…` : part;
}

export function docFrom(text: string): string {
    return cleanDoc(text.slice(0, MAX_DOC_SOURCE_LENGTH).split('\n'));
}

/** Finds the next match of a global pattern. It remembers the answer, so that thousands of unclosed openers cost only one search. */
export class ForwardSearch {
    private found = -1;

    constructor(
        private readonly text: string,
        private readonly pattern: RegExp
    ) {}

    /** The offset of the next match, or the length of the text if there is none. The offset must not be less than that of the last call. */
    from(offset: number): number {
        if (this.found < offset) {
            this.found = matchAt(this.pattern, this.text, offset)?.index ?? this.text.length;
        }
        return this.found;
    }
}

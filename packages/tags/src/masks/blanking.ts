import type { Node } from 'web-tree-sitter';
import { Span } from '../model/source-text';
import { MaybeNode, NamePart, partOf } from '../reading/syntax';

export interface Blank extends Span {
    /** The text that takes the span's place, in the same lines and columns. By default, that is spaces. */
    text?: string;
}

export function blank(text: string): string {
    return filled(text, ' ');
}

/** Replaces all characters of a text except the line breaks with one character. */
export function filled(text: string, character: string): string {
    let result = '';
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
        result += `${character.repeat(end - result.length)}\n`;
    }
    return result + character.repeat(text.length - result.length);
}

/** Blanks some spans of a text. Where spans overlap, the one that starts first wins, and the rest of the other becomes spaces. */
export function blanked(text: string, spans: readonly Blank[]): string {
    const pieces: string[] = [];
    let done = 0;
    for (const span of [...spans].sort((left, right) => left.start - right.start)) {
        if (span.end > done) {
            const from = Math.max(span.start, done);
            pieces.push(
                text.slice(done, from),
                (from === span.start ? span.text : undefined) ?? blank(text.slice(from, span.end))
            );
            done = span.end;
        }
    }
    return pieces.join('') + text.slice(done);
}

/** A name of several tokens, up to the first gap in it. The mask may have made the gap, and a name must be spelled as in the source. */
export function unbroken(node: MaybeNode, from = 0, to?: number): NamePart | undefined {
    const text = node?.text.slice(from, to) ?? '';
    const gap = text.search(/\s\s|\n|['"]|=>/);
    return node ? partOf(node, from, from + text.slice(0, gap < 0 ? undefined : gap).trimEnd().length) : undefined;
}

/** The tokens of a node from one child to another, if they start on its first line. Otherwise it is only the first of them. */
export function unbrokenAcross(node: Node, first: MaybeNode, last: MaybeNode): NamePart | undefined {
    return first && last && first.startPosition.row === node.startPosition.row
        ? unbroken(node, first.startIndex - node.startIndex, last.endIndex - node.startIndex)
        : unbroken(first);
}

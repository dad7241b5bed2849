import { endOfLine } from '../../reading/characters';
import { ForwardSearch, skip } from '../../scanning/matching';
import { TokenTree } from '../../scanning/token-tree';

export interface Heredoc {
    terminator: string;
    isIndented: boolean;
    isRaw?: boolean;
}

/** A line that is most likely code, even if a half-typed string seems to run over it. */
export const DEFINITION_LINE = /\n(?:[ \t]*(?:sub|package)[ \t]+[A-Za-z_]|(?:use|our|my)[ \t])/g;
const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}', '<': '>' };
const AFTER_STRING = /[egimsx]{0,6}\s*(?:[;,.)}]|(?:or|if|unless)\b)/y;
const SPACE = /\s*/y;
const MODIFIERS = /[a-z]*/y;

/** Finds the ends of strings, patterns and heredocs. */
export class PerlQuotes {
    private readonly text: string;
    private readonly definitionLines: ForwardSearch;
    private hasUnclosedHeredoc = false;

    constructor(
        private readonly tree: TokenTree,
        private readonly trustsLayout: boolean
    ) {
        this.text = tree.source.text;
        this.definitionLines = new ForwardSearch(this.text, DEFINITION_LINE);
    }

    /** The end of an operator such as `qw` or `s`, whose first delimiter is at an offset. */
    operatorEnd(operator: string, delimiter: number): number {
        const { text } = this;
        let end = this.delimitedEnd(delimiter);
        if (
            /^(?:s|y|tr)$/.test(operator) &&
            text[end - 1] === (CLOSERS[text[delimiter]] ?? text[delimiter]) &&
            end > delimiter + 1
        ) {
            end = this.delimitedEnd(CLOSERS[text[delimiter]] ? this.delimiterAfter(end) : end - 1);
        }
        // A list of words has no blocks in it.
        this.tree.isSound &&= operator !== 'qw' || !text.slice(delimiter + 1, end).includes(' {\n');
        return /^q[qwx]?$/.test(operator) ? end : skip(MODIFIERS, text, end);
    }

    /** After a space, `#` starts a comment. */
    delimiterAfter(offset: number): number {
        let delimiter = skip(SPACE, this.text, offset);
        while (delimiter > offset && this.text[delimiter] === '#') {
            delimiter = skip(SPACE, this.text, endOfLine(this.text, delimiter));
        }
        return delimiter;
    }

    delimitedEnd(start: number): number {
        const { text } = this;
        const opener = text[start];
        const closer = CLOSERS[opener] ?? opener;
        const definition = this.definitionLines.from(start);
        const limit = this.trustsLayout ? definition : text.length;
        let depth = 1;
        for (let at = start + 1; at < limit; at++) {
            if (text[at] === closer && --depth === 0) {
                // The string may have ended at the quote that was meant to open another string.
                this.tree.isSound &&= at < definition || opener !== closer || skip(AFTER_STRING, text, at + 1) > at + 1;
                return at + 1;
            }
            if (text[at] === '\\') {
                at++;
            } else if (text[at] === opener) {
                depth++;
            }
        }
        this.tree.isSound = false;
        return limit;
    }

    /** The end of the terminator's line, for a body that follows the line break at an offset. */
    heredocEnd({ terminator, isIndented }: Heredoc, offset: number): number {
        const { text } = this;
        // Once a search for a terminator has reached the end of the text, later ones stop at the next definition.
        const limit = this.hasUnclosedHeredoc ? this.definitionLines.from(offset) : text.length;
        for (let end = offset; end < limit;) {
            const start = end + 1;
            end = endOfLine(text, start);
            const line = text.slice(start, end);
            if ((isIndented ? line.trimStart() : line) === terminator) {
                return end;
            }
        }
        this.hasUnclosedHeredoc = true;
        this.tree.isSound = false;
        return this.definitionLines.from(offset);
    }
}

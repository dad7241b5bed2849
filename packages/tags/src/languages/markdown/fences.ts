import { SourceText } from '../../model/source-text';

const OPENER = /^( {0,3}(?:(?:[-+*]|\d{1,9}[.)]) {1,4})?)(`{3,}|~{3,})/;
const FENCE = /^([ \t]*)(`{3,}|~{3,})/;
const SHORTEST = 3;

/** Finds the ends of fenced code blocks. */
export class Fences {
    hasUnclosed = false;
    /**
     * This keeps the search for closing fences linear. After one failed search, any fence of that character closes a block. After
     * a second, none is looked for.
     */
    private readonly longestRequired: Record<string, number> = { '`': Infinity, '~': Infinity };

    /** A half-typed fence turns all later blocks inside out. With `trustsLayout`, what looks like an opener closes nothing. */
    constructor(
        private readonly source: SourceText,
        private readonly trustsLayout: boolean
    ) {}

    /** The last line of the block that a line opens, if it opens one. For an unclosed block, that is the opening line itself. */
    blockEnd(line: number, text: string): number | undefined {
        const [opener, indentation, fence] = OPENER.exec(text) ?? [];
        if (!opener || (fence[0] === '`' && text.includes('`', opener.length))) {
            return undefined;
        }
        const required = Math.min(fence.length, this.longestRequired[fence[0]]);
        const maxIndentation = indentation.length + 3;
        for (let last = line + 1; required > 0 && last < this.source.lineCount; last++) {
            const candidate = this.source.line(last);
            const match = FENCE.exec(candidate);
            if (match && match[2][0] === fence[0] && match[2].length >= required && match[1].length <= maxIndentation) {
                const hasInfo = candidate.trimEnd().length > match[0].length;
                if (this.trustsLayout && (hasInfo || (this.isBlank(last - 1) && !this.isBlank(last + 1)))) {
                    return line;
                }
                if (!hasInfo) {
                    return last;
                }
            }
        }
        this.hasUnclosed = true;
        this.longestRequired[fence[0]] = required > SHORTEST ? SHORTEST : 0;
        return line;
    }

    private isBlank(line: number): boolean {
        return this.source.line(line).trim() === '';
    }
}

import { endOfLine } from '../reading/characters';

/** Builds a copy of a text with stretches left out. All that stays keeps its line and column. */
export class ThinnedText {
    private readonly pieces: string[] = [];
    private copiedUpTo = 0;
    private nextLineBreak = -1;

    constructor(private readonly text: string) {}

    /** Leaves out a stretch. Stretches must be given in order. `open` and `close` take the place of its first and last characters. */
    leaveOut(start: number, end: number, open = '', close = ''): void {
        const { text } = this;
        let lineBreaks = 0;
        let lastLineStart = start + open.length;
        for (let offset = start; this.lineBreakFrom(offset) < end; offset = lastLineStart) {
            lineBreaks++;
            lastLineStart = this.nextLineBreak + 1;
        }
        const endsLine = !close && (end === text.length || text[end] === '\n');
        const padding = endsLine ? 0 : Math.max(end - close.length - lastLineStart, 0);
        this.pieces.push(text.slice(this.copiedUpTo, start), open + '\n'.repeat(lineBreaks) + ' '.repeat(padding) + close);
        this.copiedUpTo = end;
    }

    toString(): string {
        return this.pieces.join('') + this.text.slice(this.copiedUpTo);
    }

    /** The answer is remembered, because each stretch of one long line would otherwise search to its end. */
    private lineBreakFrom(offset: number): number {
        if (this.nextLineBreak < offset) {
            this.nextLineBreak = endOfLine(this.text, offset);
        }
        return this.nextLineBreak;
    }
}

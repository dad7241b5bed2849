import { indentAt, skipWord } from '../reading/characters';
import { Position, Range, Tag, TagDetails, TagKind, withDetails } from './tag';

/** From one offset in a text up to another. */
export interface Span {
    start: number;
    end: number;
}

/** A text whose line ends are LF, and the way from its offsets to positions. */
export class SourceText {
    private readonly lineStarts = [0];
    /** Readers move forward, so the line of the last answer is the best guess for the next. */
    private lastLine = 0;

    constructor(readonly text: string) {
        for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            this.lineStarts.push(end + 1);
        }
    }

    get lineCount(): number {
        return this.lineStarts.length;
    }

    startOfLine(line: number): number {
        return this.lineStarts[line] ?? this.text.length;
    }

    /** The offset of the line break. */
    endOfLine(line: number): number {
        return line + 1 < this.lineStarts.length ? this.lineStarts[line + 1] - 1 : this.text.length;
    }

    line(line: number): string {
        return this.text.slice(this.startOfLine(line), this.endOfLine(line));
    }

    indentOf(line: number): number {
        return indentAt(this.text, this.startOfLine(line));
    }

    lineAt(offset: number): number {
        const starts = this.lineStarts;
        let low = starts[this.lastLine] <= offset ? this.lastLine : 0;
        let high = low + 4 < starts.length && starts[low + 4] > offset ? low + 3 : starts.length - 1;
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if (starts[middle] <= offset) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return (this.lastLine = low);
    }

    positionAt(offset: number): Position {
        const line = this.lineAt(offset);
        return { line, character: offset - this.lineStarts[line] };
    }

    range(start: number, end: number): Range {
        return { start: this.positionAt(start), end: this.positionAt(end) };
    }

    /** The tag for a definition, named by a part of its text. */
    tag(kind: TagKind, definition: Span, name: Span, details?: TagDetails): Tag {
        const text = this.text.slice(name.start, name.end);
        const start = this.positionAt(definition.start);
        const selectionRange = this.range(name.start, name.end);
        const range = { start, end: this.positionAt(definition.end) };
        const tag = { name: skipWord(text, 0) === text.length ? text : text.replace(/\s+/g, ' '), kind, range, selectionRange };
        return details ? withDetails(tag, details) : tag;
    }
}

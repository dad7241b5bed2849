import { indentAt, skipWord } from '../reading/characters';
import { bisect } from './bisect';
import { Position, Range, Tag, TagDetails, TagKind, withDetails } from './tag';

/** From one offset in a text up to another. */
export interface Span {
    start: number;
    end: number;
}

/** A text whose line ends are LF. It converts offsets to lines and positions. */
export class SourceText {
    private readonly lineStarts = [0];
    /** The line that `lineAt` found last. Readers move forward, so the next offset is usually on this line or the three after it. */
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

    /** The offset of the line's line break, or the end of the text for the last line. */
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
        let line = this.lastLine;
        if (line + 4 >= starts.length || offset < starts[line] || offset >= starts[line + 4]) {
            line = searchLine(starts, offset);
        } else {
            while (starts[line + 1] <= offset) {
                line++;
            }
        }
        return (this.lastLine = line);
    }

    positionAt(offset: number): Position {
        const line = this.lineAt(offset);
        return { line, character: offset - this.lineStarts[line] };
    }

    range(start: number, end: number): Range {
        return { start: this.positionAt(start), end: this.positionAt(end) };
    }

    /** Makes the tag for a definition. Its name is the text in the span `name`, with each run of white space as one space. */
    tag(kind: TagKind, definition: Span, name: Span, details?: TagDetails): Tag {
        const text = this.text.slice(name.start, name.end);
        const start = this.positionAt(definition.start);
        const selectionRange = this.range(name.start, name.end);
        const range = { start, end: this.positionAt(definition.end) };
        const tag = { name: skipWord(text, 0) === text.length ? text : text.replace(/\s+/g, ' '), kind, range, selectionRange };
        return details ? withDetails(tag, details) : tag;
    }
}

/** This is kept out of `lineAt`, because a closure there would cost an allocation in every call, even in those that need no search. */
function searchLine(starts: readonly number[], offset: number): number {
    return bisect(starts.length, line => starts[line] <= offset, 1) - 1;
}

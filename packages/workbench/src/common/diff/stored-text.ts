import { unicodeByMarkOrZeros } from '@ecb/tags/lib/detection/encoding-detection';

export type LineEnd = 'LF' | 'CRLF' | 'CR';

const LF = 0x0a;
const CR = 0x0d;
const LAST_ASCII = 0x7f;

/** The bytes that an editor's text was read from. They keep what the editor drops: the line ends and the byte-order mark. */
export class StoredText {
    readonly hasByteOrderMark: boolean;
    /** An ASCII text reads the same in UTF-8 and in any code page. */
    readonly isAscii: boolean;
    readonly lineEndCounts: Record<LineEnd, number> = { LF: 0, CRLF: 0, CR: 0 };

    protected readonly lineStarts: number[];
    protected readonly lineEnds: LineEnd[] = [];
    /** The number of bytes that one CR or LF takes. */
    protected readonly unit: number;

    /** A text that exists only in memory has no encoding. Its bytes are UTF-8, and only its line ends count. */
    constructor(
        protected readonly bytes: Uint8Array,
        readonly encoding?: string
    ) {
        const mark = unicodeByMarkOrZeros(bytes);
        const start = mark && mark.encoding === encoding ? mark.bomLength : 0;
        const unit = (this.unit = encoding?.startsWith('utf16') ? 2 : 1);
        const [low, high] = encoding === 'utf16be' ? [1, 0] : [0, 1];
        const unitAt = (offset: number): number =>
            unit === 1 ? bytes[offset] : bytes[offset + low] + 256 * bytes[offset + high];

        this.lineStarts = [start];
        let allBits = 0;
        for (let offset = start; offset < bytes.length; offset += unit) {
            const value = unitAt(offset);
            allBits |= value;
            if (value === LF || value === CR) {
                const end = value === LF ? 'LF' : unitAt(offset + unit) === LF ? 'CRLF' : 'CR';
                offset += end === 'CRLF' ? unit : 0;
                this.lineEnds.push(end);
                this.lineEndCounts[end]++;
                this.lineStarts.push(offset + unit);
            }
        }
        this.hasByteOrderMark = start > 0;
        this.isAscii = unit === 1 && allBits <= LAST_ASCII;
    }

    static ofMemory(text: string): StoredText {
        return new StoredText(new TextEncoder().encode(text));
    }

    /** The end of a line, counted from 0. The last line has none. */
    endOf(line: number): LineEnd | undefined {
        return this.lineEnds[line];
    }

    /** Whether a line has the same bytes as a line of another text, apart from their line ends. */
    hasSameLine(line: number, other: StoredText, otherLine: number): boolean {
        const length = this.lengthOf(line);
        const [start, otherStart] = [this.lineStarts[line], other.lineStarts[otherLine]];
        let isSame = length === other.lengthOf(otherLine);
        for (let offset = 0; isSame && offset < length; offset++) {
            isSame = this.bytes[start + offset] === other.bytes[otherStart + offset];
        }
        return isSame;
    }

    protected lengthOf(line: number): number {
        const end = this.endOf(line);
        const next = end ? this.lineStarts[line + 1] - this.unit * (end === 'CRLF' ? 2 : 1) : this.bytes.length;
        return next - this.lineStarts[line];
    }
}

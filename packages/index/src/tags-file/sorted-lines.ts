// Lines stay bytes throughout: the tags of a kernel would not fit in the heap as strings, and V8 compares cut strings slowly.
const LINE_FEED = 10;
const CHUNK_SIZE = 1 << 20;
/** This many bytes fit in a double. */
const KEY_BYTES = 6;

/** A line reaches from `start` to `end`, and includes its line feed. */
interface Line {
    part: Buffer;
    start: number;
    end: number;
    /** The line's first bytes as a number, which settles most comparisons. */
    key: number;
}

/** Sorts lines by their bytes. Each line must end with a line feed. */
export function sortLines(part: Buffer): Buffer {
    const lines: Line[] = [];
    for (let line = lineAt(part, 0); line; line = lineAt(part, line.end)) {
        lines.push(line);
    }
    const sorted = Buffer.allocUnsafe(part.length);
    let length = 0;
    for (const { start, end } of lines.sort(compare)) {
        length += part.copy(sorted, length, start, end);
    }
    return sorted.subarray(0, length);
}

/** Merges parts that are each sorted. */
export function* mergeSortedLines(parts: readonly Uint8Array[]): Generator<Buffer> {
    const heap = parts.flatMap(part => lineAt(Buffer.from(part.buffer, part.byteOffset, part.length), 0) ?? []).sort(compare);
    while (heap.length > 0) {
        const chunk = Buffer.allocUnsafe(Math.max(CHUNK_SIZE, heap[0].end - heap[0].start));
        let length = 0;
        while (heap.length > 0 && length + heap[0].end - heap[0].start <= chunk.length) {
            const { part, start, end } = heap[0];
            length += part.copy(chunk, length, start, end);
            const next = lineAt(part, end) ?? heap.pop();
            if (next && heap.length > 0) {
                replaceFirst(heap, next);
            }
        }
        yield chunk.subarray(0, length);
    }
}

function lineAt(part: Buffer, start: number): Line | undefined {
    const end = part.indexOf(LINE_FEED, start) + 1;
    let key = 0;
    for (let offset = start; offset < start + KEY_BYTES; offset++) {
        key = key * 256 + (offset < end - 1 ? part[offset] : 0);
    }
    return end > 0 ? { part, start, end, key } : undefined;
}

function compare(left: Line, right: Line): number {
    if (left.key !== right.key) {
        return left.key < right.key ? -1 : 1;
    }
    const shared = Math.min(left.end - left.start, right.end - right.start) - 1;
    for (let offset = KEY_BYTES; offset < shared; offset++) {
        const difference = left.part[left.start + offset] - right.part[right.start + offset];
        if (difference !== 0) {
            return difference;
        }
    }
    return left.end - left.start - (right.end - right.start);
}

function replaceFirst(heap: Line[], line: Line): void {
    let parent = 0;
    for (let child = 1; child < heap.length; parent = child, child = 2 * parent + 1) {
        if (child + 1 < heap.length && compare(heap[child + 1], heap[child]) < 0) {
            child++;
        }
        if (compare(line, heap[child]) <= 0) {
            break;
        }
        heap[parent] = heap[child];
    }
    heap[parent] = line;
}

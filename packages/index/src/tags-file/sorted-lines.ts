const LINE_FEED = 10;
const CHUNK_SIZE = 1 << 20;

/** By bytes. Each line must end with a line feed. */
export function sortLines(lines: Buffer): Buffer {
    // In Latin-1, the order of strings is that of bytes.
    const sorted = lines.toString('latin1').split('\n').slice(0, -1).sort();
    return Buffer.from(sorted.length > 0 ? `${sorted.join('\n')}\n` : '', 'latin1');
}

interface Cursor {
    part: Buffer;
    next: number;
    line: string;
}

/** Merges parts that are each sorted. The tags of a kernel would not fit in the heap as strings, so only each part's next line is one. */
export function* mergeSortedLines(parts: readonly Uint8Array[]): Generator<Buffer> {
    const heap = parts
        .map(part => ({ part: Buffer.from(part.buffer, part.byteOffset, part.length), next: 0, line: '' }))
        .filter(advance)
        .sort((left, right) => (left.line < right.line ? -1 : 1));
    let chunk = '';
    while (heap.length > 0) {
        chunk += `${heap[0].line}\n`;
        if (!advance(heap[0])) {
            const last = heap.pop() as Cursor;
            if (heap.length > 0) {
                heap[0] = last;
            }
        }
        siftDown(heap);
        if (chunk.length >= CHUNK_SIZE || heap.length === 0) {
            yield Buffer.from(chunk, 'latin1');
            chunk = '';
        }
    }
}

function advance(cursor: Cursor): boolean {
    const end = cursor.part.indexOf(LINE_FEED, cursor.next);
    if (end >= 0) {
        cursor.line = cursor.part.toString('latin1', cursor.next, end);
        cursor.next = end + 1;
    }
    return end >= 0;
}

function siftDown(heap: Cursor[]): void {
    const moved = heap[0];
    for (let parent = 0, child = 1; child < heap.length; parent = child, child = 2 * parent + 1) {
        if (child + 1 < heap.length && heap[child + 1].line < heap[child].line) {
            child++;
        }
        if (moved.line <= heap[child].line) {
            return;
        }
        heap[parent] = heap[child];
        heap[child] = moved;
    }
}

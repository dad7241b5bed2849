import { createReadStream } from 'node:fs';
import { lstat } from 'node:fs/promises';
import { MarkerLine } from './model';
import { inBatches } from './systems/system-helpers';
import { WorkingCopy } from './working-copy';

/** Longer rows of equals signs underline headings, so only the usual seven count. */
const MARKER = /^(<{7,}|>{7,}|\|{7,}|={7}(?=\s*$))(\s|$)/;
const BYTE_ORDER_MARK = /^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)/;
/** Only this many characters at the start of a line are kept, so that a file of one endless line takes no memory. */
const LINE_START = 256;

/** The number of the first line that looks like a conflict marker. The chunks are the file's bytes, read as Latin-1. */
export async function firstMarkerLine(chunks: AsyncIterable<string> | Iterable<string>): Promise<number | undefined> {
    let [number, open, heldBack] = [1, '', ''];
    const isMarker = (line: string): boolean => MARKER.test(number === 1 ? line.replace(BYTE_ORDER_MARK, '') : line);
    for await (const chunk of chunks) {
        // Without its zero bytes, a marker in UTF-16 reads like any other.
        const text = heldBack + chunk.replaceAll('\0', '');
        // The next chunk may begin with the LF that belongs to this CR.
        heldBack = text.endsWith('\r') ? '\r' : '';
        const lines = (open + text.slice(0, text.length - heldBack.length)).split(/\r\n?|\n/);
        open = lines.pop()!.slice(0, LINE_START);
        for (const line of lines) {
            if (isMarker(line)) {
                return number;
            }
            number++;
        }
    }
    return isMarker(open) ? number : undefined;
}

export async function findConflictMarkers(copy: WorkingCopy, paths: readonly string[]): Promise<MarkerLine[]> {
    const lines = new Map<string, number | undefined>();
    await inBatches(paths, async path => {
        if ((await lstat(copy.resolve(path)).catch(() => undefined))?.isFile()) {
            lines.set(path, await firstMarkerLine(createReadStream(copy.resolve(path), 'latin1')));
        }
    });
    return paths.flatMap(path => (lines.get(path) ? [{ path, line: lines.get(path)! }] : []));
}

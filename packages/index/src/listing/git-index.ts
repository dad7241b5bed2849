import { ByteString } from './byte-string';

const HEADER_SIZE = 12;
const MODE_OFFSET = 24;
const OBJECT_OFFSET = 40;
const SUBMODULE_TYPE = 0b1110;
const HAS_MORE_FLAGS = 0x4000;
const SKIPS_WORKTREE = 0x4000;
const MAX_PATH_LENGTH = 0x10000;

export interface IndexEntry {
    path: ByteString;
    isSubmodule: boolean;
    /** For a `.gitignore` that a sparse checkout leaves off the disk, the id of its content. */
    skippedObject?: string;
}

export interface GitIndex {
    entries: IndexEntry[];
    /** With `core.splitIndex`, the entries are changes to the file `sharedindex.ID`. */
    split?: { id: string; bitmaps: Buffer };
}

/** Reads versions 2 to 4 of the format that `gitformat-index(5)` describes. `idSize` is the length of an object id in bytes. */
export function parseGitIndex(bytes: Buffer, idSize: number): GitIndex {
    const text = bytes.toString('latin1');
    const end = bytes.length - idSize;
    check(text.startsWith('DIRC') && end >= HEADER_SIZE);
    const version = bytes.readUInt32BE(4);
    if (version < 2 || version > 4) {
        throw new Error(`it has version ${version}, which ECB cannot read`);
    }
    const entries: IndexEntry[] = [];
    let at = HEADER_SIZE;
    let path = '';
    for (let left = bytes.readUInt32BE(8); left > 0; left--) {
        const start = at;
        at += OBJECT_OFFSET + idSize + 2;
        check(at < end);
        const hasMoreFlags = (bytes.readUInt16BE(at - 2) & HAS_MORE_FLAGS) !== 0;
        const isSkipped = hasMoreFlags && (bytes.readUInt16BE(at) & SKIPS_WORKTREE) !== 0;
        at += hasMoreFlags ? 2 : 0;
        let dropped = path.length;
        if (version === 4) {
            // The path is written as the number of bytes to drop from the one before, and the bytes to add.
            for (dropped = bytes[at] & 0x7f; bytes[at++] & 0x80;) {
                dropped = (dropped + 1) * 0x80 + (bytes[at] & 0x7f);
            }
        }
        const pathEnd = text.indexOf('\0', at);
        check(pathEnd >= 0 && dropped <= path.length && path.length < MAX_PATH_LENGTH);
        path = path.slice(0, path.length - dropped) + text.slice(at, pathEnd);
        at = version === 4 ? pathEnd + 1 : start + ((pathEnd - start + 8) & ~7);
        // An entry that replaces one of a shared index has no path.
        const needsObject = isSkipped && (path === '' || path.endsWith('.gitignore'));
        entries.push({
            path,
            isSubmodule: bytes[start + MODE_OFFSET + 2] >> 4 === SUBMODULE_TYPE,
            skippedObject: needsObject ? bytes.toString('hex', start + OBJECT_OFFSET, start + OBJECT_OFFSET + idSize) : undefined
        });
    }
    let split: GitIndex['split'];
    while (at + 8 <= end) {
        const name = text.slice(at, at + 4);
        const data = bytes.subarray(at + 8, (at += 8 + bytes.readUInt32BE(at + 4)));
        check(at <= end);
        if (name === 'link') {
            const id = data.toString('hex', 0, idSize);
            split = /[^0]/.test(id) ? { id, bitmaps: data.subarray(idSize) } : undefined;
        } else if (name !== 'sdir' && !/^[A-Z]/.test(name)) {
            // Only an extension whose name starts with a capital may be passed over.
            throw new Error(`it has the extension ${JSON.stringify(name)}, which ECB cannot read`);
        }
    }
    check(at === end);
    return { entries, split };
}

/** The entries of a split index, in no particular order. */
export function mergeSplitIndex(shared: readonly IndexEntry[], changes: readonly IndexEntry[], bitmaps: Buffer): IndexEntry[] {
    const deleted = readBitmap(bitmaps, shared.length);
    const replaced = readBitmap(bitmaps.subarray(deleted.size), shared.length);
    const merged: (IndexEntry | undefined)[] = [...shared];
    replaced.positions.forEach((position, index) => (merged[position] = { ...changes[index], path: shared[position].path }));
    deleted.positions.forEach(position => (merged[position] = undefined));
    return [...merged.filter(entry => entry !== undefined), ...changes.slice(replaced.positions.length)];
}

/** An EWAH bitmap is a series of 64-bit words. A marker word gives a run of equal words, and how many literal words follow. */
function readBitmap(bytes: Buffer, limit: number): { positions: number[]; size: number } {
    if (bytes.length === 0) {
        return { positions: [], size: 0 };
    }
    check(bytes.length >= 8);
    const wordsEnd = 8 + 8 * bytes.readUInt32BE(4);
    check(wordsEnd <= bytes.length);
    const positions: number[] = [];
    const add = (position: number): void => {
        check(position < limit);
        positions.push(position);
    };
    for (let at = 8, position = 0, literals = 0; at < wordsEnd; at += 8) {
        const word = bytes.readBigUInt64BE(at);
        const isLiteral = literals > 0;
        const length = isLiteral ? 64 : 64 * Number((word >> 1n) & 0xffffffffn);
        for (let bit = 0; bit < length && (isLiteral || word & 1n); bit++) {
            if (!isLiteral || (word >> BigInt(bit)) & 1n) {
                add(position + bit);
            }
        }
        position += length;
        literals = isLiteral ? literals - 1 : Number(word >> 33n);
    }
    return { positions, size: wordsEnd + 4 };
}

function check(isSound: boolean): void {
    if (!isSound) {
        throw new Error('it is damaged');
    }
}

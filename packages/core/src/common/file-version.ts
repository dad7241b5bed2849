import type { FileWriteOptions } from '@theia/filesystem/lib/common/files';

const PREFIX = 'bytes:';
/** The version of a file that does not exist. */
export const NO_FILE = `${PREFIX}none`;
/** The message of a write that was refused because the file no longer had the expected version. Only its text crosses the connection. */
export const FILE_HAS_CHANGED = 'another program has just changed it';

export interface CheckedWriteOptions extends FileWriteOptions {
    /** The write is refused unless the file has this version or is missing. */
    expected?: string;
}

/**
 * Identifies a file's content by its length and a hash of 64 bits. The page cannot use the browser's SHA-256, which is
 * missing on plain HTTP. Each step of the hash can be undone, so a change within one group of four bytes always changes the version.
 */
export function versionOfBytes(bytes: Uint8Array | undefined): string {
    if (!bytes) {
        return NO_FILE;
    }
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    let [first, second] = [1, 2];
    for (let offset = 0; offset < bytes.length;) {
        const isWord = offset + 4 <= bytes.length;
        const value = isWord ? view.getInt32(offset, true) : bytes[offset];
        offset += isWord ? 4 : 1;
        first = Math.imul(first ^ value, 0x9e3779b1);
        first ^= first >>> 15;
        second = Math.imul(second + first, 0x85ebca6b);
        second ^= second >>> 13;
    }
    return `${PREFIX}${bytes.length}:${(first >>> 0).toString(16)}:${(second >>> 0).toString(16)}`;
}

/** Whether an entity tag comes from `versionOfBytes`. Theia's own tags hold only a time and a size. */
export function isVersionOfBytes(tag: string | undefined): tag is string {
    return tag?.startsWith(PREFIX) ?? false;
}

/** The `check` for `replaceFile`. Writing a file that has been deleted overwrites nothing, so that is allowed. */
export function checkUnchanged(expected: string | undefined): ((current: Uint8Array | undefined) => void) | undefined {
    if (expected === undefined) {
        return undefined;
    }
    return current => {
        if (current && versionOfBytes(current) !== expected) {
            throw new Error(FILE_HAS_CHANGED);
        }
    };
}

/**
 * A string with one character for each byte. Git compares names and patterns as bytes, and a name need not be valid UTF-8,
 * so the code that decides which files are in a tree works on byte strings.
 */
export type ByteString = string;

const NOT_ASCII = /[\u0080-\uffff]/;

export function isAscii(text: string): boolean {
    return !NOT_ASCII.test(text);
}

export function bytesOf(text: string): ByteString {
    return isAscii(text) ? text : Buffer.from(text).toString('latin1');
}

/** Bytes that are not UTF-8 become U+FFFD, as they do in the names that Node reads from a directory. */
export function textOf(bytes: ByteString): string {
    return isAscii(bytes) ? bytes : Buffer.from(bytes, 'latin1').toString();
}

/** Git's `core.ignorecase` folds only the letters of ASCII. */
export function foldCase(bytes: ByteString): ByteString {
    return isAscii(bytes) ? bytes.toLowerCase() : bytes.replace(/[A-Z]+/g, letters => letters.toLowerCase());
}

export function withoutByteOrderMark(bytes: ByteString): ByteString {
    return bytes.startsWith('\xef\xbb\xbf') ? bytes.slice(3) : bytes;
}

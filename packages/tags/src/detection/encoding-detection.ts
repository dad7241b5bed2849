import { declaredEncoding } from './encoding-declaration';
import { guessCodePage } from './encoding-guess';

/** Theia decides from this many bytes whether a file is binary, and the command should agree with the editor. */
export const SNIFFED_BYTES = 512;

export interface SourceEncoding {
    /** The encoding's name as both Theia and iconv-lite know it: `utf8`, `utf16le`, `utf16be`, `windows1252`, `shiftjis` and so on. */
    encoding: string;
    /** The length of the byte-order mark in bytes, or 0 if there is none. */
    bomLength: number;
}

const MARKS: [encoding: string, bytes: number[]][] = [
    ['utf8', [0xef, 0xbb, 0xbf]],
    ['utf16le', [0xff, 0xfe]],
    ['utf16be', [0xfe, 0xff]]
];
const UTF32_MARKS = [
    [0xff, 0xfe, 0, 0],
    [0, 0, 0xfe, 0xff]
];

/** The encoding of a whole text file. `docs/encodings.md` has the rules. */
export function detectEncoding(bytes: Uint8Array): SourceEncoding {
    return unicodeByMarkOrZeros(bytes) ?? { encoding: unmarkedEncoding(bytes), bomLength: 0 };
}

export function isBinary(bytes: Uint8Array): boolean {
    const hasZeros = bytes.subarray(0, SNIFFED_BYTES).includes(0);
    return hasZeros && (hasUtf32Mark(bytes) || !unicodeByMarkOrZeros(bytes)?.encoding.startsWith('utf16'));
}

/** Whether a file starts with a mark of UTF-32, which the editor cannot read. The little-endian mark starts like that of UTF-16. */
export function hasUtf32Mark(bytes: Uint8Array): boolean {
    return UTF32_MARKS.some(mark => startsWith(bytes, mark));
}

function startsWith(bytes: Uint8Array, mark: number[]): boolean {
    return mark.every((byte, index) => bytes[index] === byte);
}

/** The Unicode encoding that a byte-order mark or the zero bytes at the start of a file show beyond doubt. */
export function unicodeByMarkOrZeros(bytes: Uint8Array): SourceEncoding | undefined {
    const marked = MARKS.find(([, mark]) => startsWith(bytes, mark));
    if (marked) {
        return { encoding: marked[0], bomLength: marked[1].length };
    }
    const head = bytes.subarray(0, SNIFFED_BYTES);
    const encoding = head.includes(0) ? unmarkedUtf16(head) : undefined;
    return encoding ? { encoding, bomLength: 0 } : undefined;
}

export function utf8OrUndefined(bytes: Uint8Array): string | undefined {
    try {
        return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    } catch {
        return undefined;
    }
}

function unmarkedEncoding(bytes: Uint8Array): string {
    const text = utf8OrUndefined(bytes);
    if (text !== undefined) {
        // Valid UTF-8 overrules a declaration. Text in a code page is hardly ever valid UTF-8, while a declaration often outlives
        // a conversion.
        const isAscii = text.length === bytes.length;
        return (isAscii ? declaredEncoding(bytes) : undefined) ?? 'utf8';
    }
    return isMostlyUtf8(bytes) ? 'utf8' : (declaredEncoding(bytes) ?? guessCodePage(bytes));
}

/** Whether bytes are UTF-8 apart from a few stray bytes among many valid characters. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
    const nonAscii = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, '');
    const sound = nonAscii.replaceAll('\ufffd', '').length;
    return sound > 2 * (nonAscii.length - sound);
}

function unmarkedUtf16(head: Uint8Array): string | undefined {
    const [little, big] = ['utf-16le', 'utf-16be'].map(label =>
        textLikeness(new TextDecoder(label).decode(head, { stream: true }))
    );
    return little === big ? undefined : little > big ? 'utf16le' : 'utf16be';
}

/**
 * Counts the ASCII characters that follow another ASCII character. Text in any script has some, while text in the wrong byte
 * order has almost none.
 */
function textLikeness(text: string): number {
    const hasJunk = /[^\P{Cc}\s\x1a\x1b\x80-\x9f]|[\ufffd-\uffff]/u.test(text); // eslint-disable-line no-control-regex
    // The digit 0 does not count, because an ideographic space reads as one in the other byte order.
    return hasJunk ? 0 : (text.match(/(?<=\p{ASCII})(?!0)\p{ASCII}|^\p{ASCII}$/gu)?.length ?? 0);
}

import { unicodeByMarkOrZeros, utf8OrUndefined } from '@ecb/tags/lib/detection/encoding-detection';
import { normalizeLineEnds } from '@ecb/tags/lib/model/text-edit';
import { BinaryBuffer } from '@theia/core/lib/common/buffer';
import { EncodingService } from '@theia/core/lib/common/encoding-service';
import { LcsDiff } from '@theia/monaco-editor-core/esm/vs/base/common/diff/diff';

const LINES = /[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g;
const LINE_ENDS = /\r\n?|\n/g;
const LONGEST_CHARACTER = 4;

/** Converts between a text and its raw form, which is a string with one character for each byte, or for each unit of UTF-16. */
interface Codec {
    read(raw: string): string;
    write(text: string): string;
}

/**
 * Encodes an edited text, and takes all that is unchanged from the file's old bytes. Encoding it afresh would lose stray bytes,
 * a code page's second spelling of a character, mixed or CR line ends, and the lack of a byte-order mark in UTF-16.
 * Gives nothing if the old bytes are not needed, or are in another encoding.
 */
export function encodeOver(
    old: BinaryBuffer,
    text: string,
    encoding: string,
    service: EncodingService
): BinaryBuffer | undefined {
    const unicode = unicodeByMarkOrZeros(old.buffer);
    const isUtf16 = encoding.startsWith('utf16');
    if (((unicode || isUtf16) && unicode?.encoding !== encoding) || (encoding === 'utf8' && isPlainUtf8(old))) {
        return undefined;
    }
    const carrier = { encoding: isUtf16 ? encoding : 'latin1', hasBOM: false };
    const codec: Codec = {
        // The space keeps the decoder from taking a U+FEFF for a mark.
        read: raw => service.decode(service.encode(` ${raw}`, carrier), encoding).slice(1),
        write: part => service.decode(service.encode(` ${part}`, { encoding, hasBOM: false }), carrier.encoding).slice(1)
    };
    const bomLength = unicode?.bomLength ?? 0;
    const raw = mergeText(service.decode(old.slice(bomLength), carrier.encoding), text, codec);
    return BinaryBuffer.concat([old.slice(0, bomLength), service.encode(raw, carrier)]);
}

/** Recognizes the usual case quickly, with the browser's own decoder. The page has no native code for the other encodings. */
function isPlainUtf8({ buffer }: BinaryBuffer): boolean {
    const text = utf8OrUndefined(buffer);
    return text !== undefined && hasEvenLineEnds(text);
}

function hasEvenLineEnds(text: string): boolean {
    return !text.includes('\r') || !/\r(?!\n)|(?<!\r)\n/.test(text);
}

function mergeText(oldRaw: string, text: string, codec: Codec): string {
    if (hasEvenLineEnds(oldRaw) && codec.write(codec.read(oldRaw)) === oldRaw) {
        return codec.write(text);
    }
    const oldEnds = oldRaw.match(LINE_ENDS) ?? [];
    const count = (end: string): number => oldEnds.filter(candidate => candidate === end).length;
    const [lf, crlf, cr] = ['\n', '\r\n', '\r'].map(count);
    // The editor knows only LF and CRLF, and takes the more common one. If the text has the other one, the user has asked for it.
    const editorEnd = cr + crlf > lf ? '\r\n' : '\n';
    const textEnd = /\r?\n/.exec(text)?.[0] ?? editorEnd;
    const newEnd = textEnd === editorEnd && cr > Math.max(lf, crlf) ? '\r' : textEnd;
    const plain: Codec = {
        read: raw => normalizeLineEnds(codec.read(raw)),
        write: part => codec.write(part.replaceAll('\n', newEnd))
    };
    const newText = normalizeLineEnds(text);
    const merged = mergePieces(oldRaw.match(LINES) ?? [], newText.match(LINES) ?? [], plain, (oldLines, newLines) =>
        mergePieces(charactersOf(oldLines, plain), [...newLines], plain, (_, inserted) => plain.write(inserted))
    );
    // An edit can bring together two bytes that mean something else as a pair, such as a CR and an LF.
    if (skeletonOf(plain.read(merged)) !== skeletonOf(newText)) {
        return plain.write(newText);
    }
    return textEnd === editorEnd ? merged : merged.replace(LINE_ENDS, textEnd);
}

/** Keeps the raw pieces that still read as a piece of the text, and leaves each stretch between them to `replace`. */
function mergePieces(
    rawPieces: string[],
    pieces: string[],
    codec: Codec,
    replace: (raw: string, text: string) => string
): string {
    const oldPieces = rawPieces.map(raw => (isAscii(raw) ? normalizeLineEnds(raw) : codec.read(raw)));
    const { changes } = new LcsDiff({ getElements: () => oldPieces }, { getElements: () => pieces }).ComputeDiff(false);
    let merged = '';
    let next = 0;
    for (const { originalStart, originalLength, modifiedStart, modifiedLength } of changes) {
        merged += rawPieces.slice(next, originalStart).join('');
        next = originalStart + originalLength;
        merged += replace(
            rawPieces.slice(originalStart, next).join(''),
            pieces.slice(modifiedStart, modifiedStart + modifiedLength).join('')
        );
    }
    return merged + rawPieces.slice(next).join('');
}

/** Splits raw text into characters. A character ends at the first place where a cut does not change what is read. */
function charactersOf(raw: string, codec: Codec): string[] {
    const characters: string[] = [];
    for (let start = 0; start < raw.length;) {
        const ahead = raw.slice(start, start + 2 * LONGEST_CHARACTER);
        const endsAt = (length: number): boolean =>
            !/^[\ud800-\udbff]$/.test(ahead.slice(0, length)) &&
            codec.read(ahead.slice(0, length)) + codec.read(ahead.slice(length)) === codec.read(ahead);
        const length = isAscii(ahead[0]) && ahead[0] !== '\r' ? 1 : ([1, 2, 3].find(endsAt) ?? LONGEST_CHARACTER);
        characters.push(ahead.slice(0, length));
        start += length;
    }
    return characters;
}

/** Removes from a text the characters that an encoding may lack, and the `?` that stands for them. */
function skeletonOf(text: string): string {
    return text.replace(/[\P{ASCII}?]+/gu, '');
}

function isAscii(raw: string): boolean {
    return !/\P{ASCII}/u.test(raw);
}

import type * as Iconv from 'iconv-lite';
import { SourceError } from '../model/source-error';
import {
    detectEncoding,
    hasUtf32Mark,
    isBinary,
    SourceEncoding,
    unicodeByMarkOrZeros,
    utf8OrUndefined
} from './encoding-detection';

export { detectEncoding, isBinary, SNIFFED_BYTES } from './encoding-detection';
export type { SourceEncoding } from './encoding-detection';

/** Decodes a file's bytes, without the byte-order mark. Pass what `detectEncoding` gave, if it is at hand. */
export function decodeSource(bytes: Uint8Array, detected?: SourceEncoding): string {
    if (isBinary(bytes)) {
        throw new SourceError(whyNotText(bytes));
    }
    // Nearly every file ends here, after one pass. ASCII reads the same in any code page that it may declare.
    const utf8 = detected || unicodeByMarkOrZeros(bytes) ? undefined : utf8OrUndefined(bytes);
    if (utf8 !== undefined) {
        return utf8;
    }
    const { encoding, bomLength } = detected ?? detectEncoding(bytes);
    const content = Buffer.from(bytes.buffer, bytes.byteOffset + bomLength, bytes.length - bomLength);
    return encoding === 'utf8' ? content.toString() : iconv().decode(content, encoding, { stripBOM: false });
}

export function isKnownEncoding(name: string): boolean {
    return iconv().encodingExists(name);
}

/** Says why bytes for which `isBinary` is true cannot be read as text. */
export function whyNotText(bytes: Uint8Array): string {
    return hasUtf32Mark(bytes) ? 'in UTF-32, which is not supported' : 'a binary file';
}

/** The editor decodes with this library too, so their columns agree. */
function iconv(): typeof Iconv {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- Loaded on first use, to keep start-up quick.
    return require('iconv-lite') as typeof Iconv;
}

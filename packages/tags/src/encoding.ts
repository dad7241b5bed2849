import { SourceError } from './source-error';

/** Theia decides from this many bytes whether a file is binary, and the command should agree with the editor. */
export const SNIFFED_BYTES = 512;

/** Decodes a file's bytes, without the byte-order mark. Text that is neither UTF-16 nor UTF-8 is read as Windows-1252. */
export function decodeSource(bytes: Uint8Array): string {
    if (isBinary(bytes)) {
        throw new SourceError('a binary file');
    }
    const decoder = new TextDecoder(utf16Variant(bytes) ?? (isMostlyUtf8(bytes) ? 'utf-8' : 'windows-1252'));
    // Without `stream`, some releases of Node read Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

export function isBinary(bytes: Uint8Array): boolean {
    return bytes.subarray(0, SNIFFED_BYTES).includes(0) && !utf16Variant(bytes);
}

/** Whether the bytes are UTF-8, allowing for a character cut off at their end, and for a stray byte among many sound characters. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
    try {
        new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true });
        return true;
    } catch {
        const nonAscii = new TextDecoder().decode(bytes).replace(/\p{ASCII}+/gu, '');
        const sound = nonAscii.replaceAll('\ufffd', '').length;
        return sound > 2 * (nonAscii.length - sound);
    }
}

function utf16Variant(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
    const head = bytes.subarray(0, SNIFFED_BYTES);
    const zeroAtEvery = (parity: number): boolean =>
        head.length > 1 && head.every((byte, index) => (byte === 0) === (index % 2 === parity));
    if ((head[0] === 0xff && head[1] === 0xfe) || zeroAtEvery(1)) {
        return 'utf-16le';
    }
    return (head[0] === 0xfe && head[1] === 0xff) || zeroAtEvery(0) ? 'utf-16be' : undefined;
}

export function detectEncoding(bytes: Uint8Array): { encoding: string } {
    return { encoding: utf16Variant(bytes)?.replace('-', '') ?? (isMostlyUtf8(bytes) ? 'utf8' : 'windows1252') };
}

import { detectEncoding, unicodeByMarkOrZeros } from '@ecb/tags/lib/detection/encoding-detection';
import { normalizeLineEnds } from '@ecb/tags/lib/model/text-edit';
import { BinaryBuffer } from '@theia/core/lib/common/buffer';
import { EncodingService } from '@theia/core/lib/common/encoding-service';
import { SUPPORTED_ENCODINGS } from '@theia/core/lib/common/supported-encodings';
import { encodeOver } from './encode-over';

/** A text has a character that its file's encoding cannot hold. */
export class MissingCharacter extends Error {
    /** The line counts from 1. */
    constructor(character: string, line: number, encoding: string) {
        const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
        super(
            `${SUPPORTED_ENCODINGS[encoding]?.labelShort ?? encoding} has no “${character}” (U+${code}), which is in line ${line}`
        );
    }
}

export interface EncodeRequest {
    text: string;
    encoding: string;
    /** The file's present bytes, if it has any. */
    old?: BinaryBuffer;
    /** The user has asked for another encoding, so of the old bytes only the line ends are kept. */
    isConversion?: boolean;
}

/** The bytes to save for a text. It throws `MissingCharacter` rather than write a question mark. */
export function encodeText({ text, encoding, old, isConversion }: EncodeRequest, service: EncodingService): BinaryBuffer {
    const keepsMark = encoding === 'utf8' && !isConversion && old && unicodeByMarkOrZeros(old.buffer)?.encoding === 'utf8';
    const hasBOM = keepsMark || encoding === 'utf8bom' || encoding.startsWith('utf16');
    const afresh = (value: string): BinaryBuffer => service.encode(value, { encoding, hasBOM });
    const base = old && isConversion ? afresh(service.decode(old, detectEncoding(old.buffer).encoding)) : old;
    const kept = base?.byteLength ? encodeOver(base, text, encoding === 'utf8bom' ? 'utf8' : encoding, service) : undefined;
    // A file keeps its mark or the lack of one, unless the encoding says that it has one.
    const bytes = kept && (encoding !== 'utf8bom' || unicodeByMarkOrZeros(kept.buffer)) ? kept : afresh(text);
    if (!encoding.startsWith('utf')) {
        checkReadsBack(normalizeLineEnds(text), normalizeLineEnds(service.decode(bytes, encoding)), encoding);
    }
    return bytes;
}

function checkReadsBack(text: string, readBack: string, encoding: string): void {
    if (text !== readBack) {
        let offset = 0;
        while (offset < text.length - 1 && text.codePointAt(offset) === readBack.codePointAt(offset)) {
            offset++;
        }
        const line = text.slice(0, offset).split('\n').length;
        throw new MissingCharacter(String.fromCodePoint(text.codePointAt(offset)!), line, encoding);
    }
}

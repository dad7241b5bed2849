import { isMostlyUtf8 } from '@ecb/tags/lib/encoding';
import { CorePreferences } from '@theia/core';
import { BinaryBuffer, BinaryBufferReadableStream } from '@theia/core/lib/common/buffer';
import {
    DecodeStreamOptions,
    DecodeStreamResult,
    DetectedEncoding,
    EncodingService
} from '@theia/core/lib/common/encoding-service';
import { UTF8 } from '@theia/core/lib/common/encodings';
import { inject, injectable } from '@theia/core/shared/inversify';

const UNDEFINED_IN_WINDOWS_1252 = [0x81, 0x8d, 0x8f, 0x90, 0x9d];

/** Reads a file that is not UTF-8 as the `ecb` command does. Read as UTF-8, it would lose its accented letters when saved. */
@injectable()
export class LegacyEncodingService extends EncodingService {
    @inject(CorePreferences) protected readonly preferences!: CorePreferences;

    /** The one byte that is not UTF-8 may be the last, so detection gets the whole file. */
    override async decodeStream(source: BinaryBufferReadableStream, options: DecodeStreamOptions): Promise<DecodeStreamResult> {
        const whole = await BinaryBufferReadableStream.toBuffer(source);
        return super.decodeStream(BinaryBufferReadableStream.fromBuffer(whole), options);
    }

    override async detectEncoding(data: BinaryBuffer, autoGuessEncoding?: boolean): Promise<DetectedEncoding> {
        const detected = await super.detectEncoding(data, autoGuessEncoding);
        if (
            detected.encoding ||
            detected.seemsBinary ||
            this.preferences['files.encoding'] !== UTF8 ||
            isMostlyUtf8(data.buffer)
        ) {
            return detected;
        }
        // Latin-1 gives every byte back as it was, whatever the true encoding is.
        return { encoding: UNDEFINED_IN_WINDOWS_1252.some(byte => data.buffer.includes(byte)) ? 'iso88591' : 'windows1252' };
    }
}

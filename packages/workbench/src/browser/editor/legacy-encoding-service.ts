import { detectEncoding, isBinary } from '@ecb/tags/lib/detection/encoding-detection';
import { CorePreferences } from '@theia/core';
import { BinaryBuffer, BinaryBufferReadableStream } from '@theia/core/lib/common/buffer';
import {
    DecodeStreamOptions,
    DecodeStreamResult,
    DetectedEncoding,
    EncodingService
} from '@theia/core/lib/common/encoding-service';
import { UTF8, UTF8_with_bom } from '@theia/core/lib/common/encodings';
import { inject, injectable } from '@theia/core/shared/inversify';

/** Detects a file's encoding in the same way as the `ecb` command, unless the user has set `files.encoding`. */
@injectable()
export class LegacyEncodingService extends EncodingService {
    @inject(CorePreferences) protected readonly preferences!: CorePreferences;

    /** The one byte that is not UTF-8 may be the last, so detection gets the whole file. */
    override async decodeStream(source: BinaryBufferReadableStream, options: DecodeStreamOptions): Promise<DecodeStreamResult> {
        const whole = await BinaryBufferReadableStream.toBuffer(source);
        return super.decodeStream(BinaryBufferReadableStream.fromBuffer(whole), options);
    }

    override async detectEncoding({ buffer }: BinaryBuffer, autoGuessEncoding?: boolean): Promise<DetectedEncoding> {
        if (isBinary(buffer)) {
            return { seemsBinary: true };
        }
        const { encoding, bomLength } = detectEncoding(buffer);
        if (encoding === UTF8) {
            return { encoding: bomLength > 0 ? UTF8_with_bom : autoGuessEncoding ? UTF8 : undefined };
        }
        const overridesSetting = autoGuessEncoding || encoding.startsWith('utf16');
        return overridesSetting || this.preferences['files.encoding'] === UTF8 ? { encoding } : {};
    }
}

import { startsAsUtf8 } from '@ecb/tags/lib/encoding';
import { EncodingService } from '@theia/core/lib/common/encoding-service';
import { UTF8 } from '@theia/core/lib/common/encodings';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileSystemPreferences } from '@theia/filesystem/lib/common/filesystem-preferences';

/**
 * Reads a file as the `ecb` command does. Theia's statistical guess takes some valid UTF-8 for a code page,
 * and with no guess at all, saving a Latin-1 file would destroy its accented letters.
 */
@injectable()
export class LegacyEncodingService extends EncodingService {
    @inject(FileSystemPreferences) protected readonly preferences!: FileSystemPreferences;

    protected override async guessEncodingByBuffer(buffer: Buffer): Promise<string | undefined> {
        return this.preferences['files.encoding'] === UTF8 && !startsAsUtf8(buffer) ? 'windows1252' : undefined;
    }
}

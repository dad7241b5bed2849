import { URI } from '@theia/core';
import { Readable } from '@theia/core/lib/common/stream';
import { injectable } from '@theia/core/shared/inversify';
import { FileService, WriteTextFileOptions } from '@theia/filesystem/lib/browser/file-service';
import { FileStatWithMetadata, FileSystemProviderCapabilities } from '@theia/filesystem/lib/common/files';
import { encodeOver } from '../common/encode-over';

/** Saves a text without changing the bytes of what the user has not edited. */
@injectable()
export class ByteKeepingFileService extends FileService {
    /** To update a file in place, the backend would decode and encode all of it. */
    override hasCapability(resource: URI, capability: FileSystemProviderCapabilities): boolean {
        return capability !== FileSystemProviderCapabilities.Update && super.hasCapability(resource, capability);
    }

    override async write(
        resource: URI,
        value: string | Readable<string>,
        options?: WriteTextFileOptions
    ): Promise<FileStatWithMetadata & { encoding: string }> {
        // A new file has no bytes to keep, and "Save with Encoding" asks for new ones.
        const old = options?.overwriteEncoding ? undefined : await this.readFile(resource).catch(() => undefined);
        if (!old?.value.byteLength) {
            return super.write(resource, value, options);
        }
        const text = typeof value === 'string' ? value : Readable.toString(value);
        const encoding = await this.getEncodingForResource(resource, options?.encoding);
        const bytes = encodeOver(old.value, text, encoding, this.encodingService);
        return bytes ? { ...(await this.writeFile(resource, bytes, options)), encoding } : super.write(resource, text, options);
    }
}

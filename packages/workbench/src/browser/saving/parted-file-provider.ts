import { URI } from '@theia/core';
import { injectable } from '@theia/core/shared/inversify';
import { FileWriteOptions } from '@theia/filesystem/lib/common/files';
import { RemoteFileSystemProvider } from '@theia/filesystem/lib/common/remote-file-system-provider';
import { Part, sendInParts } from '../../common/parts';

/** Sends a file to the server in parts. The server touches the disk only once it has them all. */
@injectable()
export class PartedFileProvider extends RemoteFileSystemProvider {
    override writeFile(resource: URI, content: Uint8Array, options: FileWriteOptions): Promise<void> {
        return sendInParts(content, (piece, part) => {
            const withPart: FileWriteOptions & { part: Part } = { ...options, part };
            return super.writeFile(resource, piece, withPart);
        });
    }
}

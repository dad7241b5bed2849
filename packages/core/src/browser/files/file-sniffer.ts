import { isBinary, SNIFFED_BYTES } from '@ecb/tags/lib/detection/encoding-detection';
import { URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';

export type FileNature = 'text' | 'binary' | 'directory' | 'broken-link' | 'special';

/**
 * Finds out what kind of file a URI names before it is opened. Theia asks all open handlers at once, and they share one reading
 * of it.
 */
@injectable()
export class FileSniffer {
    @inject(FileService) protected readonly fileService!: FileService;

    protected readonly underWay = new Map<string, Promise<FileNature>>();

    /** Rejects if the file is missing or cannot be read. */
    sniff(uri: URI): Promise<FileNature> {
        const key = uri.toString();
        const nature = this.underWay.get(key) ?? this.read(uri).finally(() => this.underWay.delete(key));
        this.underWay.set(key, nature);
        return nature;
    }

    protected async read(uri: URI): Promise<FileNature> {
        const { isFile, isDirectory, isSymbolicLink } = await this.fileService.resolve(uri);
        if (isDirectory) {
            return 'directory';
        }
        // Reading a pipe would wait forever.
        if (!isFile) {
            return isSymbolicLink ? 'broken-link' : 'special';
        }
        const head = await this.fileService.readFile(uri, { length: SNIFFED_BYTES });
        return isBinary(head.value.buffer) ? 'binary' : 'text';
    }
}

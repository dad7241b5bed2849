import { injectable } from '@theia/core/shared/inversify';
import { FileDeleteOptions } from '@theia/filesystem/lib/common/files';
import { DiskFileSystemProvider } from '@theia/filesystem/lib/node/disk-file-system-provider';
import { lstat } from 'node:fs/promises';
import trash from 'trash';

/** Handles the files that Theia's provider gets wrong, which are names with wildcards and links that cannot be followed. */
@injectable()
export class LiteralDiskProvider extends DiskFileSystemProvider {
    /** Theia hands the path to the trash as a glob, so that deleting `*.c` would take all C files. */
    protected override doDelete(filePath: string, options: FileDeleteOptions): Promise<void> {
        return options.useTrash ? trash(filePath, { glob: false }) : super.doDelete(filePath, options);
    }

    /** Treats a link that leads to itself, or through a file, as dangling. It could otherwise be neither renamed nor deleted. */
    protected override async statLink(path: string): Promise<DiskFileSystemProvider.StatAndLink> {
        try {
            return await super.statLink(path);
        } catch (error) {
            const stat = await lstat(path).catch(() => undefined);
            if (stat?.isSymbolicLink() && ['ELOOP', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '')) {
                return { stat, symbolicLink: { dangling: true } };
            }
            throw error;
        }
    }
}

import { CheckedWriteOptions, checkUnchanged } from '@ecb/core/lib/common/file-version';
import { replaceFile, statIfAny } from '@ecb/index/lib/replace/replace-file';
import { errorCode } from '@ecb/index/lib/replace/volume';
import { describeError } from '@ecb/workers';
import { URI } from '@theia/core';
import { injectable } from '@theia/core/shared/inversify';
import {
    createFileSystemProviderError,
    FileSystemProviderCapabilities,
    FileSystemProviderErrorCode
} from '@theia/filesystem/lib/common/files';
import { open } from 'node:fs/promises';
import { Part, PartJoiner } from '../../common/parts';
import { LiteralDiskProvider } from '../literal-disk-provider';

/** If a provider has these capabilities, Theia empties a file and then writes into it. */
const WRITES_IN_PLACE = FileSystemProviderCapabilities.FileOpenReadWriteClose | FileSystemProviderCapabilities.Update;
const PROVIDER_CODES: Record<string, FileSystemProviderErrorCode> = {
    ENOENT: FileSystemProviderErrorCode.FileNotFound,
    EEXIST: FileSystemProviderErrorCode.FileExists,
    EISDIR: FileSystemProviderErrorCode.FileIsADirectory,
    ENOTDIR: FileSystemProviderErrorCode.FileNotADirectory,
    EACCES: FileSystemProviderErrorCode.NoPermissions,
    EPERM: FileSystemProviderErrorCode.NoPermissions
};

/** Makes every write of the page, its settings and its plugins replace the file whole or not at all. */
@injectable()
export class ReplacingDiskProvider extends LiteralDiskProvider {
    protected readonly parts = new PartJoiner();

    override get capabilities(): FileSystemProviderCapabilities {
        return super.capabilities & ~WRITES_IN_PLACE;
    }

    override async writeFile(resource: URI, piece: Uint8Array, options: CheckedWriteOptions & { part?: Part }): Promise<void> {
        try {
            const content = options.part ? this.parts.add(piece, options.part) : piece;
            if (content) {
                const file = this.toFilePath(resource);
                await checkMayWrite(file, options);
                await replaceFile(file, content, { check: checkUnchanged(options.expected) });
            }
        } catch (error) {
            const code = PROVIDER_CODES[errorCode(error)] ?? FileSystemProviderErrorCode.Unknown;
            throw createFileSystemProviderError(describeError(error), code);
        }
    }
}

async function checkMayWrite(file: string, { create, overwrite }: CheckedWriteOptions): Promise<void> {
    const existing = await statIfAny(file);
    if (existing ? !overwrite : !create) {
        throw Object.assign(new Error(existing ? 'it already exists' : 'it does not exist'), {
            code: existing ? 'EEXIST' : 'ENOENT'
        });
    }
    // A rename needs only the directory's permission, and so would replace a file that the user may not write.
    if (existing?.isFile()) {
        await (await open(file, 'r+')).close();
    }
}

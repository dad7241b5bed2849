import { fileErrorCause, FileNature } from '@ecb/core/lib/browser';
import {
    FileOperationResult,
    FileSystemProviderErrorCode,
    toFileOperationResult,
    toFileSystemProviderErrorCode
} from '@theia/filesystem/lib/common/files';

export function isMissing(error: unknown): boolean {
    return (
        error instanceof Error &&
        (toFileOperationResult(error) === FileOperationResult.FILE_NOT_FOUND ||
            toFileSystemProviderErrorCode(error) === FileSystemProviderErrorCode.FileNotADirectory)
    );
}

/** The cause of a failed file operation, in plain words. */
export function describeFileError(error: unknown): string {
    if (!(error instanceof Error)) {
        return String(error);
    }
    if (toFileOperationResult(error) === FileOperationResult.FILE_PERMISSION_DENIED) {
        return 'permission denied';
    }
    return isMissing(error) ? 'it does not exist' : fileErrorCause(error);
}

export const NO_TEXT: Record<Exclude<FileNature, 'text'>, string> = {
    binary: 'it is a binary file',
    directory: 'it is a directory',
    'broken-link': 'it is a link that leads to no file',
    special: 'it is not a regular file'
};

/** Runs a file operation. If that fails, this rejects with the message "Cannot WHAT: cause." */
export async function attempt<T>(what: string, action: () => Promise<T>): Promise<T> {
    try {
        return await action();
    } catch (error) {
        throw new Error(`Cannot ${what}: ${describeFileError(error)}.`, { cause: error });
    }
}

import { fileErrorCause } from '@ecb/core/lib/browser';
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

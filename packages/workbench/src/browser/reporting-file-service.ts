import { fileErrorCause, plainMessage } from '@ecb/core/lib/browser';
import { MessageService } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileOperationError, FileOperationResult } from '@theia/filesystem/lib/common/files';
import { ByteKeepingFileService } from './byte-keeping-file-service';

/** Tells the user of a save that has failed. Theia's editors only log it. */
@injectable()
export class ReportingFileService extends ByteKeepingFileService {
    @inject(MessageService) protected readonly messages!: MessageService;

    override async write(...args: Parameters<ByteKeepingFileService['write']>): ReturnType<ByteKeepingFileService['write']> {
        try {
            return await super.write(...args);
        } catch (error) {
            // Theia asks about a file that has been changed outside.
            if (!(error instanceof FileOperationError && error.fileOperationResult === FileOperationResult.FILE_MODIFIED_SINCE)) {
                void this.messages.error(plainMessage(`Cannot save ${args[0].path.base}: ${fileErrorCause(error)}.`));
            }
            throw error;
        }
    }
}

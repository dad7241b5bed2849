import { MessageService, URI } from '@theia/core';
import { defaultHandlerPriority, OpenHandler } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { describeFileError, isMissing } from './file-errors';

/** Says why a file cannot be opened. Theia would show an unreadable file as an empty one, and wait forever on a pipe. */
@injectable()
export class UnreadableFileOpenHandler implements OpenHandler {
    readonly id = 'ecb-unreadable-file';

    @inject(FileService) protected readonly fileService!: FileService;
    @inject(MessageService) protected readonly messages!: MessageService;

    async canHandle(uri: URI): Promise<number> {
        return uri.scheme === 'file' && (await this.findObstacle(uri)) ? defaultHandlerPriority + 1 : 0;
    }

    async open(uri: URI): Promise<undefined> {
        const obstacle = (await this.findObstacle(uri)) ?? 'it was unreadable a moment ago';
        void this.messages.error(`Cannot open ${uri.path.base}: ${obstacle}.`);
        return undefined;
    }

    protected async findObstacle(uri: URI): Promise<string | undefined> {
        try {
            const { isFile, isDirectory, isSymbolicLink } = await this.fileService.resolve(uri);
            if (isFile) {
                await this.fileService.readFile(uri, { length: 1 });
            }
            if (isFile || isDirectory) {
                return undefined;
            }
            return isSymbolicLink ? 'it is a link that leads to no file' : 'it is not a regular file';
        } catch (error) {
            // An editor may still hold the text of a deleted file.
            return isMissing(error) ? undefined : describeFileError(error);
        }
    }
}

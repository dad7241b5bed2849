import { FileSniffer, isOnDisk, plainMessage } from '@ecb/core/lib/browser';
import { MessageService, URI } from '@theia/core';
import { defaultHandlerPriority, OpenHandler } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { describeFileError, isMissing, NO_TEXT } from './file-errors';

/** Says why a file cannot be opened. Theia would show an unreadable file as an empty one, and wait forever on a pipe. */
@injectable()
export class UnreadableFileOpenHandler implements OpenHandler {
    readonly id = 'ecb-unreadable-file';

    @inject(FileSniffer) protected readonly sniffer!: FileSniffer;
    @inject(MessageService) protected readonly messages!: MessageService;

    async canHandle(uri: URI): Promise<number> {
        return isOnDisk(uri) && (await this.findObstacle(uri)) ? defaultHandlerPriority + 1 : 0;
    }

    async open(uri: URI): Promise<undefined> {
        const obstacle = (await this.findObstacle(uri)) ?? 'it was unreadable a moment ago';
        void this.messages.error(plainMessage(`Cannot open ${uri.path.base}: ${obstacle}.`));
        return undefined;
    }

    protected async findObstacle(uri: URI): Promise<string | undefined> {
        try {
            const nature = await this.sniffer.sniff(uri);
            return nature === 'broken-link' || nature === 'special' ? NO_TEXT[nature] : undefined;
        } catch (error) {
            // An editor may still hold the text of a deleted file.
            return isMissing(error) ? undefined : describeFileError(error);
        }
    }
}

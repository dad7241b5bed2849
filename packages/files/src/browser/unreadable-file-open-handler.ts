import { FileSniffer, isOnDisk, plainMessage } from '@ecb/core/lib/browser';
import { MessageService, URI } from '@theia/core';
import { defaultHandlerPriority, open, OpenerOptions, OpenerService, OpenHandler } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { describeFileError, isMissing, NO_TEXT } from './file-errors';

/** Says why a file cannot be opened. Theia would show an unreadable file as an empty one, and wait forever on a pipe. */
@injectable()
export class UnreadableFileOpenHandler implements OpenHandler {
    readonly id = 'ecb-unreadable-file';

    @inject(FileSniffer) protected readonly sniffer!: FileSniffer;
    @inject(OpenerService) protected readonly openers!: OpenerService;
    @inject(MessageService) protected readonly messages!: MessageService;

    async canHandle(uri: URI): Promise<number> {
        return isOnDisk(uri) && (await this.findObstacle(uri)) ? defaultHandlerPriority + 1 : 0;
    }

    async open(uri: URI, options?: OpenerOptions): Promise<object | undefined> {
        const obstacle = await this.findObstacle(uri);
        if (!obstacle) {
            // The obstacle has gone. This happens when the first check began while the server was away, and failed on reconnecting.
            return open(this.openers, uri, options);
        }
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

import { URI } from '@theia/core';
import { NavigatableWidgetOpenHandler } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { isOnDisk } from '../../common/location';
import { BinaryFileWidget } from './binary-file-widget';
import { FileSniffer } from './file-sniffer';

/** This is just above the priority of the text editor, and below that of the editors that plugins bring for images and the like. */
const PRIORITY = 101;

/** Opens a binary file as a message in the edit area. Theia would ask a modal question instead. */
@injectable()
export class BinaryFileOpenHandler extends NavigatableWidgetOpenHandler<BinaryFileWidget> {
    readonly id = BinaryFileWidget.FACTORY_ID;

    @inject(FileSniffer) protected readonly sniffer!: FileSniffer;

    async canHandle(uri: URI): Promise<number> {
        if (!isOnDisk(uri)) {
            return 0;
        }
        try {
            return (await this.sniffer.sniff(uri)) === 'binary' ? PRIORITY : 0;
        } catch {
            // Another handler reports what is wrong with the file.
            return 0;
        }
    }
}

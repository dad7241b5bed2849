import { FileSniffer, imageTypeOf, isOnDisk, SVG_TYPE } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { NavigatableWidgetOpenHandler } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { ImageWidget } from './image-widget';

/** This is above the priorities of the text editor and of the message for binary files, and below that of a plugin's editor. */
const PRIORITY = 103;

/** Opens an image file as an image. An SVG is a text, and is shown in its editor's tab instead. */
@injectable()
export class ImageOpenHandler extends NavigatableWidgetOpenHandler<ImageWidget> {
    readonly id = ImageWidget.FACTORY_ID;

    @inject(FileSniffer) protected readonly sniffer!: FileSniffer;

    async canHandle(uri: URI): Promise<number> {
        const type = imageTypeOf(uri);
        if (!type || type === SVG_TYPE || !isOnDisk(uri)) {
            return 0;
        }
        // Another handler reports a file that is missing or cannot be read.
        const nature = await this.sniffer.sniff(uri).catch(() => undefined);
        return nature === 'binary' || nature === 'text' ? PRIORITY : 0;
    }
}

import { isBinary, SNIFFED_BYTES } from '@ecb/tags/lib/encoding';
import { URI } from '@theia/core';
import { NavigatableWidgetOpenHandler } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { BinaryFileWidget } from './binary-file-widget';

/** Just above the text editor, and below the editors that plugins bring for images and the like. */
const PRIORITY = 101;

/** Answers a binary file with a message in the edit area, where Theia would ask a modal question. */
@injectable()
export class BinaryFileOpenHandler extends NavigatableWidgetOpenHandler<BinaryFileWidget> {
    readonly id = BinaryFileWidget.FACTORY_ID;

    @inject(FileService) protected readonly fileService!: FileService;

    async canHandle(uri: URI): Promise<number> {
        if (uri.scheme !== 'file') {
            return 0;
        }
        try {
            // Reading a pipe would wait forever.
            if (!(await this.fileService.resolve(uri)).isFile) {
                return 0;
            }
            const head = await this.fileService.readFile(uri, { length: SNIFFED_BYTES });
            return isBinary(head.value.buffer) ? PRIORITY : 0;
        } catch {
            // Another handler reports what is wrong with the file.
            return 0;
        }
    }
}

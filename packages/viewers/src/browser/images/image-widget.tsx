import { fileErrorCause, FileWidget, ImageFiles } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { Message } from '@theia/core/lib/browser';
import debounce from '@theia/core/shared/lodash.debounce';
import * as React from '@theia/core/shared/react';
import { flushSync } from '@theia/core/shared/react-dom';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { focusImageIn, ImageView } from './image-view';

/** A program that writes an image often does so in several pieces. */
const RELOAD_DELAY_MS = 100;

/** The tab of an image file that has no text. It follows the file on the disk. */
export class ImageWidget extends FileWidget {
    static readonly FACTORY_ID = 'ecb-image';

    protected image: Blob | string | undefined;
    protected isStale = true;
    protected readCount = 0;

    constructor(
        uri: URI,
        protected readonly images: ImageFiles,
        files: FileService,
        protected readonly openAsText: () => void
    ) {
        super(ImageWidget.FACTORY_ID, uri, 'file-media');
        this.scrollOptions = undefined;
        const reload = debounce(() => {
            this.isStale = true;
            this.update();
        }, RELOAD_DELAY_MS);
        this.toDispose.pushAll([
            files.watch(uri),
            files.onDidFilesChange(event => event.contains(uri) && reload()),
            this.onDidChangeVisibility(() => this.update()),
            { dispose: () => reload.cancel() }
        ]);
        this.update();
    }

    protected override onActivateRequest(message: Message): void {
        super.onActivateRequest(message);
        flushSync(() => this.nodeRoot.render(this.render()));
        focusImageIn(this.node);
    }

    /** A tab in the background does not read its file. */
    protected override onUpdateRequest(message: Message): void {
        if (this.isStale && this.isVisible) {
            this.isStale = false;
            void this.read();
        }
        super.onUpdateRequest(message);
    }

    protected async read(): Promise<void> {
        const count = ++this.readCount;
        const image = await this.images.read(this.uri).catch(error => `${fileErrorCause(error)}.`);
        if (count === this.readCount) {
            this.image = typeof image === 'string' ? image[0].toUpperCase() + image.slice(1) : image;
            this.update();
        }
    }

    protected render(): React.ReactNode {
        return <ImageView name={this.uri.path.base} image={this.image} openAsText={this.openAsText} />;
    }
}

import { fileErrorCause, ImageFiles, locationOf } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { codicon, Message, Navigatable, ReactWidget } from '@theia/core/lib/browser';
import debounce from '@theia/core/shared/lodash.debounce';
import * as React from '@theia/core/shared/react';
import { flushSync } from '@theia/core/shared/react-dom';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { focusImageIn, ImageView } from './image-view';

/** A program that writes an image often does so in several pieces. */
const RELOAD_DELAY_MS = 100;

/** The tab of an image file that has no text. It follows the file on the disk. */
export class ImageWidget extends ReactWidget implements Navigatable {
    static readonly FACTORY_ID = 'ecb-image';

    protected image: Blob | string | undefined;
    protected isStale = true;
    protected readCount = 0;

    constructor(
        protected readonly uri: URI,
        protected readonly images: ImageFiles,
        files: FileService,
        protected readonly openAsText: () => void
    ) {
        super();
        this.id = `${ImageWidget.FACTORY_ID}:${uri.toString()}`;
        this.title.label = uri.path.base;
        this.title.caption = locationOf(uri);
        this.title.iconClass = codicon('file-media');
        this.title.closable = true;
        this.node.tabIndex = -1;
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

    getResourceUri(): URI {
        return this.uri;
    }

    createMoveToUri(resourceUri: URI): URI {
        return this.uri.withPath(resourceUri.path);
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

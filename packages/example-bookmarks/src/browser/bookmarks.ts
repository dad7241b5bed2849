import { Position } from '@ecb/tags';
import { Emitter, Event, URI } from '@theia/core';
import { injectable } from '@theia/core/shared/inversify';

export interface Bookmark {
    name: string;
    uri: URI;
    position: Position;
    /** The text that the bookmark's line had when the bookmark was set. */
    text: string;
}

/** The list of bookmarks. To keep the example short, they last only until the page is reloaded. */
@injectable()
export class Bookmarks {
    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    all: readonly Bookmark[] = [];

    add(bookmark: Bookmark): void {
        this.all = [...this.all.filter(({ name }) => name !== bookmark.name), bookmark];
        this.onDidChangeEmitter.fire();
    }

    remove(name: string): void {
        this.all = this.all.filter(bookmark => bookmark.name !== name);
        this.onDidChangeEmitter.fire();
    }
}

import { Position } from '@ecb/tags';
import { Emitter, Event, URI } from '@theia/core';
import { injectable } from '@theia/core/shared/inversify';

export interface Bookmark {
    name: string;
    uri: URI;
    position: Position;
    /** Of its line, when it was set. */
    text: string;
}

/** To keep the example short, they last until the page is reloaded. */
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

import { CurrentSource, Synchronizer } from '@ecb/core/lib/browser';
import { Disposable, DisposableCollection, Emitter, Event } from '@theia/core';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { mapPathOf } from './map-path';

/** Where the cursor is. While the map's own tab covers the editor, that is where the cursor was last. */
@injectable()
export class MapCursor implements Disposable {
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected readonly toDispose = new DisposableCollection(this.onDidChangeEmitter);
    protected source: CurrentSource | undefined;
    /** Theia takes the text, and with it the cursor, away from an editor that another tab covers. So the line is noted at each move. */
    protected line: number | undefined;

    @postConstruct()
    protected init(): void {
        const { onDidChangeSource, onDidMoveCursor } = this.synchronizer;
        this.notePosition();
        this.toDispose.push(
            Event.any(
                onDidChangeSource,
                onDidMoveCursor
            )(() => {
                this.notePosition();
                this.onDidChangeEmitter.fire();
            })
        );
    }

    get position(): { path: string; line?: number } | undefined {
        const { source } = this;
        return source?.uri.scheme === 'file' && !source.widget.isDisposed
            ? { path: mapPathOf(source.uri), line: this.line }
            : undefined;
    }

    dispose(): void {
        this.toDispose.dispose();
    }

    protected notePosition(): void {
        const { source } = this.synchronizer;
        const position = source?.editor?.getControl().getPosition();
        if (source && (position || source !== this.source)) {
            [this.source, this.line] = [source, position ? position.lineNumber - 1 : undefined];
        }
    }
}

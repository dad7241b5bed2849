import { CurrentSource, Synchronizer } from '@ecb/core/lib/browser';
import { Emitter, Event } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { mapPathOf } from './map-path';

/**
 * Where the cursor is. While another tab covers the editor, that is where the cursor was last. It watches from the start, because
 * the editor may already be covered when the map opens.
 */
@injectable()
export class MapCursor implements FrontendApplicationContribution {
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected source: CurrentSource | undefined;
    /** Theia takes the text, and with it the cursor, away from an editor that another tab covers. So the line is noted at each move. */
    protected line: number | undefined;

    onStart(): void {
        Event.any(this.synchronizer.onDidChangeSource, this.synchronizer.onDidMoveCursor)(() => this.notePosition());
    }

    get position(): { path: string; line?: number } | undefined {
        const { source, line } = this;
        return source?.uri.scheme === 'file' && !source.widget.isDisposed ? { path: mapPathOf(source.uri), line } : undefined;
    }

    protected notePosition(): void {
        const { source } = this.synchronizer;
        const position = source?.editor?.getControl().getPosition();
        if (source && (position || source !== this.source)) {
            [this.source, this.line] = [source, position ? position.lineNumber - 1 : undefined];
        }
        this.onDidChangeEmitter.fire();
    }
}

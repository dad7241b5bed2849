import { Emitter, Event } from '@theia/core';
import { injectable } from '@theia/core/shared/inversify';

/** Lets a window take the place of another in every layout, without knowing who draws them. */
@injectable()
export class StandIns {
    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected byReplaced = new Map<string, string>();

    /** By the id of the window that each replaces. */
    get all(): ReadonlyMap<string, string> {
        return this.byReplaced;
    }

    set(window: string, replaced: string | undefined): void {
        this.byReplaced = new Map([...this.byReplaced].filter(([, standIn]) => standIn !== window));
        if (replaced) {
            this.byReplaced.set(replaced, window);
        }
        this.onDidChangeEmitter.fire();
    }
}

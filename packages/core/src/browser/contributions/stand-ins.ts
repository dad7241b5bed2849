import { Emitter, Event } from '@theia/core';
import { injectable } from '@theia/core/shared/inversify';

/** Lets one window, such as Speedbar, take the place of another in every layout. The package `layout` reads this as it draws. */
@injectable()
export class StandIns {
    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected byReplaced = new Map<string, string>();

    /** Maps the id of each replaced window to the id of the window that stands in for it. */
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

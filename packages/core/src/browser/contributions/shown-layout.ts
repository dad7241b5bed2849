import { Emitter, Event } from '@theia/core';
import { injectable } from '@theia/core/shared/inversify';

export interface LayoutSummary {
    name: string;
    builtIn: boolean;
    windows: readonly string[];
}

/** Tells windows which layout they stand in, so that they need not depend on the package `layout`, which publishes it here. */
@injectable()
export class ShownLayout {
    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected summary: LayoutSummary = { name: '', builtIn: true, windows: [] };

    get current(): LayoutSummary {
        return this.summary;
    }

    publish(summary: LayoutSummary): void {
        if (JSON.stringify(summary) !== JSON.stringify(this.summary)) {
            this.summary = summary;
            this.onDidChangeEmitter.fire();
        }
    }
}

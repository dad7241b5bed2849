import { isOnDisk } from '@ecb/core/lib/browser';
import { Emitter, Event, URI } from '@theia/core';
import { ApplicationShell, FrontendApplicationContribution, NavigatableWidget, Saveable, Widget } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { distinctUris } from '../../common/paths/distinct-uris';

/** The files that have a tab. */
@injectable()
export class OpenFiles implements FrontendApplicationContribution {
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    /** Fires when a tab is opened or closed, and when a file gains or loses unsaved changes. */
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;
    protected readonly onDidCloseEmitter = new Emitter<URI>();
    /** Fires when the last tab of a file has been closed. */
    readonly onDidClose: Event<URI> = this.onDidCloseEmitter.event;

    protected readonly tabs = new Map<Widget, URI>();

    get all(): URI[] {
        return distinctUris(this.tabs.values());
    }

    onDidInitializeLayout(): void {
        this.shell.onDidAddWidget(widget => this.track(widget));
        this.shell.widgets.forEach(widget => this.track(widget));
    }

    tabsOf(file: URI): Widget[] {
        return [...this.tabs].filter(([, uri]) => uri.toString() === file.toString()).map(([widget]) => widget);
    }

    isOpen(file: URI): boolean {
        return this.tabsOf(file).length > 0;
    }

    isUnsaved(file: URI): boolean {
        return this.tabsOf(file).some(widget => Saveable.isDirty(widget));
    }

    /** The tabs of a file, or of all files below a directory. */
    tabsBelow(uri: URI): Widget[] {
        return [...this.tabs].filter(([, file]) => uri.isEqualOrParent(file)).map(([widget]) => widget);
    }

    protected track(widget: Widget): void {
        const uri = NavigatableWidget.getUri(widget);
        if (!uri || !isOnDisk(uri) || this.tabs.has(widget)) {
            return;
        }
        this.tabs.set(widget, uri);
        const listener = Saveable.get(widget)?.onDirtyChanged(() => void this.onDidChangeEmitter.fire());
        widget.disposed.connect(() => {
            listener?.dispose();
            this.tabs.delete(widget);
            this.onDidChangeEmitter.fire();
            if (!this.isOpen(uri)) {
                this.onDidCloseEmitter.fire(uri);
            }
        });
        this.onDidChangeEmitter.fire();
    }
}

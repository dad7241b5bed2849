import { onDidMoveFiles, VersionedStorage } from '@ecb/core/lib/browser';
import { Emitter, Event, isObject, URI } from '@theia/core';
import { FrontendApplicationContribution, StorageService, Widget } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { EditorWidget } from '@theia/editor/lib/browser';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { FileOperation } from '@theia/filesystem/lib/common/files';
import { NamedView } from '../../common/history/history-rows';
import { migrateViews } from '../../common/view-migration';

function isStored(value: unknown): value is NamedView[] {
    const isView = (view: unknown): boolean =>
        isObject(view) &&
        typeof view.name === 'string' &&
        typeof view.file === 'string' &&
        typeof view.counter === 'number' &&
        isObject(view.cursor);
    return Array.isArray(value) && value.every(isView);
}

export function counterOf(widget: Widget): number | undefined {
    return widget instanceof EditorWidget ? Number(widget.id.slice(widget.id.lastIndexOf(':') + 1)) : undefined;
}

export function newCounter(): number {
    return Math.floor(Math.random() * Number.MAX_SAFE_INTEGER);
}

@injectable()
export class NamedViews implements FrontendApplicationContribution {
    @inject(StorageService) protected readonly storageService!: StorageService;
    @inject(FileService) protected readonly fileService!: FileService;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    /** Fires when the views, their names or their files change, but not for their cursors and narrowing. */
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    all: readonly NamedView[] = [];
    protected storage!: VersionedStorage<NamedView[]>;

    async onStart(): Promise<void> {
        this.storage = new VersionedStorage(this.storageService, 'ecb.history.views', 2, isStored, migrateViews);
        this.all = (await this.storage.read()) ?? [];
        onDidMoveFiles(this.fileService, moved => {
            this.all.forEach(view => (view.file = moved(new URI(view.file)).toString()));
            this.replace(this.all);
        });
        // Only deleting a file in the IDE removes its views. A file that vanishes in another way, as in a checkout, may come back.
        this.fileService.onDidRunOperation(event => {
            if (event.isOperation(FileOperation.DELETE)) {
                this.replace(this.all.filter(({ file }) => !event.resource.isEqualOrParent(new URI(file))));
            }
        });
    }

    shownBy(widget: Widget | undefined): NamedView | undefined {
        const counter = widget && counterOf(widget);
        return this.all.find(view => view.counter === counter);
    }

    add(view: Omit<NamedView, 'counter'>): NamedView {
        const added = { ...view, counter: newCounter() };
        this.replace([...this.all, added]);
        return added;
    }

    rename(view: NamedView, name: string): void {
        view.name = name;
        this.replace(this.all);
    }

    remove(view: NamedView): void {
        this.replace(this.all.filter(other => other !== view));
    }

    remember(view: NamedView, place: Partial<Pick<NamedView, 'cursor' | 'narrowed'>>): void {
        Object.assign(view, place);
        void this.storage.write([...this.all]);
    }

    protected replace(views: readonly NamedView[]): void {
        this.all = views;
        void this.storage.write([...views]);
        this.onDidChangeEmitter.fire();
    }
}

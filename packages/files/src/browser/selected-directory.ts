import { ReloadStorage, Synchronizer } from '@ecb/core/lib/browser';
import { Disposable, Emitter, Event, URI } from '@theia/core';
import { FrontendApplicationStateService } from '@theia/core/lib/browser/frontend-application-state';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { DirectoryListings } from './directory-listings';

/** The directory that Directories selects and Sources lists: the current file's, until the user chooses another. */
@injectable()
export class SelectedDirectory {
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(WorkspaceService) protected readonly workspace!: WorkspaceService;
    @inject(DirectoryListings) protected readonly listings!: DirectoryListings;
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(ReloadStorage) protected readonly reloadStorage!: ReloadStorage;
    @inject(FrontendApplicationStateService) protected readonly application!: FrontendApplicationStateService;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    /** The selection or the roots have changed. */
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected selected: URI | undefined;
    protected chosenByUser = false;
    /** The directory of the latest file that lay outside the workspace. */
    protected outsideRoot: URI | undefined;
    protected outsideWatcher: Disposable | undefined;

    get uri(): URI | undefined {
        return this.selected && this.rootOf(this.selected) ? this.selected : this.roots[0];
    }

    /** Whether it was the current file that selected the directory. */
    get followsSource(): boolean {
        return !this.chosenByUser;
    }

    get roots(): URI[] {
        const roots = this.workspace.tryGetRoots().map(root => root.resource);
        return this.outsideRoot ? [...roots, this.outsideRoot] : roots;
    }

    @postConstruct()
    protected init(): void {
        this.synchronizer.onDidChangeSource(() => this.followSource());
        this.workspace.onWorkspaceChanged(() => void this.onDidChangeEmitter.fire());
        this.listings.onDidChange(directory => {
            const vanished = this.uri?.isEqual(directory) && this.listings.peek(directory)?.missing;
            if (vanished && !directory.path.isRoot && this.rootOf(directory.parent)) {
                this.select(directory.parent, this.chosenByUser);
            }
        });
        this.followSource();

        const chosen = this.reloadStorage.carry('ecb.selectedDirectory', 1, () =>
            this.chosenByUser ? this.selected?.toString() : undefined
        );
        if (chosen) {
            // Until then, the editors that come back select their own directories.
            void this.application.reachedState('ready').then(() => this.select(new URI(chosen)));
        }
    }

    rootOf(directory: URI): URI | undefined {
        return this.roots.find(root => root.isEqualOrParent(directory));
    }

    select(directory: URI, byUser = true): void {
        this.selected = directory;
        this.chosenByUser = byUser;
        // Watchers miss linked and excluded folders, so a visit checks what is known.
        this.listings.refresh(directory);
        this.onDidChangeEmitter.fire();
    }

    protected followSource(): void {
        const file = this.synchronizer.source?.uri;
        if (file?.scheme !== 'file') {
            return;
        }
        if (!this.rootOf(file.parent)) {
            this.outsideRoot = file.parent;
            this.outsideWatcher?.dispose();
            this.outsideWatcher = this.fileService.watch(file.parent);
        }
        this.select(file.parent, false);
    }
}

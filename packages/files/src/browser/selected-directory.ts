import { ReloadStorage, TreeHeader, WindowSyncs } from '@ecb/core/lib/browser';
import { Disposable, Emitter, Event, URI } from '@theia/core';
import { LabelProvider } from '@theia/core/lib/browser';
import { FrontendApplicationStateService } from '@theia/core/lib/browser/frontend-application-state';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { DirectoryListings } from './directory-listings';
import { DIRECTORIES, SOURCES } from './window-ids';

const WINDOWS = [DIRECTORIES, SOURCES];

/**
 * The directory that Directories marks and Sources lists: the current file's, until the user chooses another.
 * They differ while only one of the windows follows the editor.
 */
@injectable()
export class SelectedDirectory {
    @inject(WindowSyncs) protected readonly syncs!: WindowSyncs;
    @inject(WorkspaceService) protected readonly workspace!: WorkspaceService;
    @inject(DirectoryListings) protected readonly listings!: DirectoryListings;
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(LabelProvider) protected readonly labels!: LabelProvider;
    @inject(ReloadStorage) protected readonly reloadStorage!: ReloadStorage;
    @inject(FrontendApplicationStateService) protected readonly application!: FrontendApplicationStateService;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    /** A selection or the roots have changed. */
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;
    protected readonly onDidChangeMarkedEmitter = new Emitter<void>();
    readonly onDidChangeMarked: Event<void> = this.onDidChangeMarkedEmitter.event;

    protected readonly selectedIn = new Map<string, URI>();
    protected chosenByUser = false;
    /** The directory of the latest file that lay outside the workspace. */
    protected outsideRoot: URI | undefined;
    protected outsideWatcher: Disposable | undefined;

    /** In Sources. */
    get uri(): URI | undefined {
        return this.of(SOURCES);
    }

    /** In Directories. */
    get marked(): URI | undefined {
        return this.of(DIRECTORIES);
    }

    /** Whether it was the current file that marked the directory. */
    get followsSource(): boolean {
        return !this.chosenByUser;
    }

    get roots(): URI[] {
        const roots = this.workspace.tryGetRoots().map(root => root.resource);
        return this.outsideRoot ? [...roots, this.outsideRoot] : roots;
    }

    @postConstruct()
    protected init(): void {
        this.workspace.onWorkspaceChanged(() => void this.onDidChangeEmitter.fire());
        for (const window of WINDOWS) {
            const sync = this.syncs.of(window);
            Event.any(sync.onDidChangeSource, sync.onDidRequestSync)(() => this.followSource(window));
            this.listings.onDidChange(directory => {
                const vanished = this.of(window)?.isEqual(directory) && this.listings.peek(directory)?.missing;
                if (vanished && !directory.path.isRoot && this.rootOf(directory.parent)) {
                    this.selectIn([window], directory.parent);
                }
            });
            this.followSource(window);
        }

        const chosen = this.reloadStorage.carry('ecb.selectedDirectory', 1, () =>
            this.chosenByUser ? this.marked?.toString() : undefined
        );
        if (chosen) {
            // Until then, the editors that come back select their own directories.
            void this.application.reachedState('ready').then(() => this.select(new URI(chosen)));
        }
    }

    rootOf(directory: URI): URI | undefined {
        return this.roots.find(root => root.isEqualOrParent(directory));
    }

    headerOf(directory: URI | undefined): TreeHeader {
        const name = directory && (this.rootOf(directory)?.relative(directory)?.toString() || this.labels.getName(directory));
        return { name, path: directory?.path.fsPath() };
    }

    /** The user's choice. */
    select(directory: URI): void {
        this.chosenByUser = true;
        this.selectIn(WINDOWS, directory);
    }

    protected of(window: string): URI | undefined {
        const selected = this.selectedIn.get(window);
        return selected && this.rootOf(selected) ? selected : this.roots[0];
    }

    protected selectIn(windows: readonly string[], directory: URI): void {
        windows.forEach(window => this.selectedIn.set(window, directory));
        if (windows.includes(SOURCES)) {
            // Watchers miss linked and excluded folders, so a visit checks what is known.
            this.listings.refresh(directory);
        }
        if (windows.includes(DIRECTORIES)) {
            this.onDidChangeMarkedEmitter.fire();
        }
        this.onDidChangeEmitter.fire();
    }

    protected followSource(window: string): void {
        const file = this.syncs.of(window).source?.uri;
        if (file?.scheme !== 'file') {
            return;
        }
        if (!this.rootOf(file.parent)) {
            this.outsideRoot = file.parent;
            this.outsideWatcher?.dispose();
            this.outsideWatcher = this.fileService.watch(file.parent);
        }
        this.chosenByUser &&= window !== DIRECTORIES;
        this.selectIn([window], file.parent);
    }
}

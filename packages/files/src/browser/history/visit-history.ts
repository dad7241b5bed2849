import {
    isOnDisk,
    onDidMoveFiles,
    plainMessage,
    Settings,
    Synchronizer,
    VersionedStorage,
    VisitedFiles
} from '@ecb/core/lib/browser';
import { pathTest } from '@ecb/core/lib/common/path-patterns';
import { Emitter, Event, isStringArray, MessageService, URI } from '@theia/core';
import { FrontendApplicationContribution, StorageService } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { FileOperation } from '@theia/filesystem/lib/common/files';
import { HistoryConfiguration } from '../../common/history-preferences';
import { distinctUris } from '../../common/paths/distinct-uris';
import { isMissing } from '../file-errors';
import { OpenFiles } from './open-files';

const MAX_FILES = 200;
const QUESTION_MS = 15_000;

/** The visited files, with the last visited first. Visits are recorded even while the History window is hidden. */
@injectable()
export class VisitHistory implements FrontendApplicationContribution, VisitedFiles {
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(OpenFiles) protected readonly openFiles!: OpenFiles;
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(StorageService) protected readonly storageService!: StorageService;
    @inject(Settings) protected readonly settings!: Settings<HistoryConfiguration>;
    @inject(MessageService) protected readonly messages!: MessageService;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected visited: readonly URI[] = [];

    /** The visited files, without those that the settings leave out. */
    get files(): readonly URI[] {
        const keepsClosed = this.settings.get('ecb.history.closedFiles') !== 'remove';
        return this.withoutExcluded(this.visited).filter(file => keepsClosed || this.openFiles.isOpen(file));
    }

    async onDidInitializeLayout(): Promise<void> {
        const storage = new VersionedStorage(this.storageService, 'ecb.history', 1, isStringArray);
        this.setFiles((await storage.read())?.map(uri => new URI(uri)) ?? []);
        this.onDidChange(() => storage.write(this.visited.map(uri => uri.toString())));

        this.synchronizer.onDidChangeSource(() => this.recordVisit());
        this.openFiles.onDidClose(file => this.handleClosed(file));
        this.fileService.onDidFilesChange(event => {
            if (event.gotDeleted()) {
                this.dropMissing(event.getDeleted().map(change => change.resource));
            }
        });
        this.fileService.onDidRunOperation(
            event => event.isOperation(FileOperation.DELETE) && this.dropMissing([event.resource])
        );
        onDidMoveFiles(this.fileService, moved => this.setFiles(this.visited.map(moved)));
        this.recordVisit();
    }

    /** Adds files as the most recently visited ones. */
    add(files: readonly URI[]): void {
        this.setFiles([...this.withoutExcluded(files), ...this.visited]);
    }

    remove(isToGo: (file: URI) => boolean): void {
        this.setFiles(this.visited.filter(file => !isToGo(file)));
    }

    forget(file: URI): void {
        this.remove(other => other.isEqual(file));
    }

    protected withoutExcluded(files: readonly URI[]): URI[] {
        const isExcluded = pathTest(this.settings.get('ecb.history.exclude'));
        return files.filter(({ path }) => !isExcluded(path.toString()));
    }

    protected recordVisit(): void {
        const uri = this.synchronizer.source?.uri;
        if (uri && isOnDisk(uri)) {
            this.add([uri]);
        }
    }

    protected async handleClosed(file: URI): Promise<void> {
        this.dropMissing([file]);
        const rule = this.settings.get('ecb.history.closedFiles');
        // A file that is being renamed or deleted loses its tab too.
        if (rule === 'keep' || !this.visited.some(other => other.isEqual(file)) || !(await this.fileService.exists(file))) {
            return;
        }
        const question = plainMessage(`Remove ${file.path.base} from History?`);
        const answer =
            rule === 'remove' ? 'Remove' : await this.messages.info(question, { timeout: QUESTION_MS }, 'Remove', 'Keep');
        if (answer === 'Remove' && !this.openFiles.isOpen(file)) {
            this.forget(file);
        }
    }

    /**
     * Forgets the files that have been deleted. It checks that they are really gone, because many editors save a file by deleting
     * and creating it. A file that is open stays until it is closed.
     */
    protected dropMissing(deleted: URI[]): void {
        const gone = new Set(deleted.map(uri => uri.toString()));
        for (const file of this.visited.filter(uri => uri.allLocations.some(location => gone.has(location.toString())))) {
            this.fileService.resolve(file).catch(error => isMissing(error) && !this.openFiles.isOpen(file) && this.forget(file));
        }
    }

    protected setFiles(files: readonly URI[]): void {
        this.visited = distinctUris(files).slice(0, MAX_FILES);
        this.onDidChangeEmitter.fire();
    }
}

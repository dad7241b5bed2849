import { Synchronizer, VersionedStorage } from '@ecb/core/lib/browser';
import { Emitter, Event, isStringArray, URI } from '@theia/core';
import { FrontendApplicationContribution, StorageService } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { FileOperation } from '@theia/filesystem/lib/common/files';
import { isMissing } from './file-errors';

const MAX_FILES = 200;

/** The files visited, newest first. A second visit leaves a file in its place, so that rows stay still under the pointer. */
@injectable()
export class VisitHistory implements FrontendApplicationContribution {
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(StorageService) protected readonly storageService!: StorageService;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    protected visited: readonly URI[] = [];

    get files(): readonly URI[] {
        return this.visited;
    }

    async onDidInitializeLayout(): Promise<void> {
        const storage = new VersionedStorage(this.storageService, 'ecb.history', 1, isStringArray);
        this.setFiles((await storage.read())?.map(uri => new URI(uri)) ?? []);
        this.onDidChange(() => storage.write(this.visited.map(uri => uri.toString())));

        this.synchronizer.onDidChangeSource(() => this.recordVisit());
        this.fileService.onDidFilesChange(event => {
            if (event.gotDeleted()) {
                this.dropMissing(event.getDeleted().map(change => change.resource));
            }
        });
        this.fileService.onDidRunOperation(event => {
            if (event.isOperation(FileOperation.DELETE) || event.isOperation(FileOperation.MOVE)) {
                this.dropMissing([event.resource]);
            }
        });
        this.recordVisit();
    }

    protected recordVisit(): void {
        const uri = this.synchronizer.source?.uri;
        if (uri?.scheme === 'file' && !this.visited.some(file => file.isEqual(uri))) {
            this.setFiles([uri, ...this.visited].slice(0, MAX_FILES));
        }
    }

    /** Checks first, because many editors save a file by deleting and creating it. */
    protected dropMissing(deleted: URI[]): void {
        const gone = new Set(deleted.map(uri => uri.toString()));
        for (const file of this.visited.filter(uri => uri.allLocations.some(location => gone.has(location.toString())))) {
            this.fileService.resolve(file).catch((error: unknown) => {
                if (isMissing(error)) {
                    this.setFiles(this.visited.filter(other => other !== file));
                }
            });
        }
    }

    protected setFiles(files: readonly URI[]): void {
        this.visited = files;
        this.onDidChangeEmitter.fire();
    }
}

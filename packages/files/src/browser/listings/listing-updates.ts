import { FileStates, isOnDisk, Reconnection, Synchronizer } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { FrontendApplicationContribution } from '@theia/core/lib/browser';
import { inject, injectable, optional } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { FileChangeType, FileOperation, FileOperationEvent } from '@theia/filesystem/lib/common/files';
import { DirectoryChange, IGNORE_FILES } from '../../common/scan-protocol';
import { OpenFiles } from '../history/open-files';
import { RemoteHosts } from '../remote/remote-hosts';
import { SftpFileSystem } from '../remote/sftp-file-system';
import { BackgroundChecks } from './background-checks';
import { DirectoryListings } from './directory-listings';
import { DirectoryReader } from './directory-reader';
import { ScanEvents } from './scan-events';

/** Passes every event that may have changed files on to the listings, the background checks and the editors of remote files. */
@injectable()
export class ListingUpdates implements FrontendApplicationContribution {
    @inject(DirectoryListings) protected readonly listings!: DirectoryListings;
    @inject(BackgroundChecks) protected readonly checks!: BackgroundChecks;
    @inject(DirectoryReader) protected readonly reader!: DirectoryReader;
    @inject(ScanEvents) protected readonly watchers!: ScanEvents;
    @inject(RemoteHosts) protected readonly hosts!: RemoteHosts;
    @inject(SftpFileSystem) protected readonly remoteFiles!: SftpFileSystem;
    @inject(OpenFiles) protected readonly openFiles!: OpenFiles;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(FileStates) @optional() protected readonly states?: FileStates;
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(Reconnection) protected readonly reconnection!: Reconnection;

    onStart(): void {
        this.synchronizer.onDidChangeSource(() => this.synchronizer.source && this.recheck([this.synchronizer.source.uri]));
        this.reader.onDidChangeRules(() => this.refreshBelow());
        this.watchers.onDidChange(change => this.handleWatched(change));
        this.watchers.onDidChangeRules(() => {
            this.listings.refreshLocal();
            this.checks.invalidateBelow(undefined);
        });
        this.hosts.onDidConnect(root => this.refreshBelow(root));
        this.reconnection.onDidReconnect(() => this.refreshBelow());
        this.fileService.onDidRunOperation(event => this.handleOperation(event));
        this.fileService.onDidFilesChange(({ changes }) => {
            for (const { resource, type } of changes) {
                if (type !== FileChangeType.UPDATED) {
                    // Theia's watchers also see into the directories that have only been checked for being empty.
                    this.checks.invalidate(resource.parent);
                    if (!isOnDisk(resource)) {
                        this.listings.invalidate(resource.parent);
                    }
                }
            }
        });
    }

    /** Reads the listings and the version-control states below a directory again, when the user asks for it. */
    recomputeBelow(directory?: URI): void {
        this.refreshBelow(directory);
        this.states?.recompute(directory);
    }

    /** Updates the listings, checks and remote editors below a directory. Without an argument, it updates all of them. */
    refreshBelow(directory?: URI): void {
        this.listings.refreshBelow(directory);
        this.checks.invalidateBelow(directory);
        this.recheck(this.openFiles.all.filter(file => directory?.isEqualOrParent(file) ?? true));
    }

    protected recheck(files: readonly URI[]): void {
        this.remoteFiles.recheck(files.filter(file => this.hosts.isReachable(file)));
    }

    protected handleWatched({ uri, names, isStructural }: DirectoryChange): void {
        const directory = new URI(uri);
        this.states?.didChange((names ?? ['*']).map(name => directory.resolve(name)));
        if (names?.some(name => IGNORE_FILES.includes(name))) {
            return this.refreshBelow(directory);
        }
        if (isStructural) {
            this.listings.invalidate(directory);
        }
        if (!names) {
            return this.checks.invalidateBelow(directory);
        }
        for (const entry of names.map(name => directory.resolve(name))) {
            this.checks.invalidate(entry);
            if (this.listings.has(entry)) {
                // When a directory moves or its permissions change, the watcher reports only that directory and nothing below it.
                this.listings.refreshBelow(entry);
            }
        }
    }

    /** Shows a file operation of the IDE at once, even in a cached or remote directory. */
    protected handleOperation({ resource, target, operation }: FileOperationEvent): void {
        for (const uri of target ? [resource, target.resource] : [resource]) {
            this.refreshBelow(uri);
            // A name with slashes may have created new directories above the file.
            const above = operation === FileOperation.DELETE ? [uri.parent] : uri.parent.allLocations;
            const unknownSteps = above.findIndex(directory => this.listings.has(directory));
            above.slice(0, unknownSteps + 1).forEach(directory => this.listings.refresh(directory));
            this.checks.invalidate(uri.parent);
        }
    }
}

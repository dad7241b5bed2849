import { Emitter, Event, URI } from '@theia/core';
import { parse } from '@theia/core/lib/common/glob';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { FileChangeType, FileType } from '@theia/filesystem/lib/common/files';
import { FileSystemPreferences } from '@theia/filesystem/lib/common/filesystem-preferences';
import { WorkspaceService } from '@theia/workspace/lib/browser';
import { compareNames } from '../common/natural-order';
import { describeFileError, isMissing } from './file-errors';

export interface Listing {
    /** Names, sorted. */
    directories: string[];
    files: string[];
    /** Why the directory could not be read. */
    problem?: string;
    missing?: boolean;
}

interface Entry {
    uri: URI;
    listing?: Listing;
    reading?: boolean;
    changedWhileReading?: boolean;
}

/** The contents of the directories that a window has asked for, kept current by file watchers. */
@injectable()
export class DirectoryListings {
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(FileSystemPreferences) protected readonly preferences!: FileSystemPreferences;
    @inject(WorkspaceService) protected readonly workspace!: WorkspaceService;

    protected readonly onDidChangeEmitter = new Emitter<URI>();
    readonly onDidChange: Event<URI> = this.onDidChangeEmitter.event;

    protected readonly entries = new Map<string, Entry>();

    @postConstruct()
    protected init(): void {
        this.fileService.onDidFilesChange(({ changes }) => {
            for (const { resource, type } of changes) {
                this.handleChange(resource, type);
            }
        });
        // Watchers leave out some folders, where the user's own operations must show all the same.
        this.fileService.onDidRunOperation(({ resource, target }) => {
            this.refresh(resource.parent);
            if (target) {
                this.refresh(target.resource.parent);
            }
        });
        this.preferences.onPreferenceChanged(({ preferenceName }) => {
            if (preferenceName === 'files.exclude') {
                this.entries.forEach(({ uri }) => this.refresh(uri));
            }
        });
    }

    /** What is known, without reading. */
    peek(directory: URI): Listing | undefined {
        return this.entries.get(directory.toString())?.listing;
    }

    /** What is known. The first call starts to read the directory, and `onDidChange` follows. */
    get(directory: URI): Listing | undefined {
        if (!this.entries.has(directory.toString())) {
            this.entries.set(directory.toString(), { uri: directory });
            this.refresh(directory);
        }
        return this.peek(directory);
    }

    /** Reads a known directory again. */
    refresh(directory: URI): void {
        const entry = this.entries.get(directory.toString());
        if (entry?.reading) {
            entry.changedWhileReading = true;
        } else if (entry) {
            void this.load(entry);
        }
    }

    /** Reads a directory again, and the known ones below it. */
    refreshBelow(directory: URI): void {
        this.entries.forEach(({ uri }) => directory.isEqualOrParent(uri) && this.refresh(uri));
    }

    protected handleChange(resource: URI, type: FileChangeType): void {
        if (type !== FileChangeType.UPDATED) {
            this.refresh(resource.parent);
        }
        if (this.entries.has(resource.toString())) {
            // A moved directory is reported alone, without what is below it.
            this.refreshBelow(resource);
        }
    }

    protected async load(entry: Entry): Promise<void> {
        entry.reading = true;
        do {
            entry.changedWhileReading = false;
            entry.listing = await this.read(entry.uri);
            this.onDidChangeEmitter.fire(entry.uri);
        } while (entry.changedWhileReading);
        entry.reading = false;
    }

    protected async read(directory: URI): Promise<Listing> {
        try {
            // `FileService.resolve` would report an unreadable directory as an empty one.
            const provider = await this.fileService.activateProvider(directory.scheme);
            const isExcluded = this.exclusionTest(directory);
            const children = (await provider.readdir(directory)).filter(([name]) => !isExcluded(name));
            const namesOf = (directories: boolean): string[] =>
                children
                    .filter(([, type]) => Boolean(type & FileType.Directory) === directories)
                    .map(([name]) => name)
                    .sort(compareNames);
            return { directories: namesOf(true), files: namesOf(false) };
        } catch (error) {
            return { directories: [], files: [], problem: describeFileError(error), missing: isMissing(error) };
        }
    }

    protected exclusionTest(directory: URI): (name: string) => boolean {
        const matches = parse(this.preferences.get('files.exclude', undefined, directory.toString()) ?? {});
        const fromRoot = this.workspace.getWorkspaceRootUri(directory)?.relative(directory)?.toString();
        return name => Boolean(matches(fromRoot ? `${fromRoot}/${name}` : name, name));
    }
}

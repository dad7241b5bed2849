import { Click, CurrentRow, TreeContent, TreeHeader, TreeSource, WindowSync, WindowSyncs } from '@ecb/core/lib/browser';
import { Event } from '@theia/core';
import { LabelProvider } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { DirectoryListings, Listing } from './directory-listings';
import { fileMenus } from './file-menu';
import { AFTER_FILE, FileRow, FileRows } from './file-rows';
import { SelectedDirectory } from './selected-directory';
import { SOURCES } from './window-ids';

function emptyMessage(directoryName: string, listing: Listing | undefined): string {
    if (!listing) {
        return `Reading ${directoryName}…`;
    }
    if (listing.problem) {
        return `Cannot read ${directoryName}: ${listing.problem}.`;
    }
    return listing.directories.length > 0
        ? `${directoryName} has no files of its own. Choose one of its subdirectories.`
        : `${directoryName} is empty.`;
}

@injectable()
export class SourcesSource implements TreeSource<FileRow> {
    @inject(SelectedDirectory) protected readonly selected!: SelectedDirectory;
    @inject(DirectoryListings) protected readonly listings!: DirectoryListings;
    @inject(WindowSyncs) protected readonly syncs!: WindowSyncs;
    @inject(FileRows) protected readonly fileRows!: FileRows;
    @inject(LabelProvider) protected readonly labels!: LabelProvider;

    readonly menus = fileMenus;

    protected get sync(): WindowSync {
        return this.syncs.of(SOURCES);
    }

    get onDidChangeRows(): Event<unknown> {
        const onDidChangeListing = Event.filter(this.listings.onDidChange, uri => this.selected.uri?.isEqual(uri) ?? false);
        return Event.any<unknown>(this.selected.onDidChange, onDidChangeListing, this.labels.onDidChange);
    }

    get onDidChangeCurrent(): Event<void> {
        return Event.any(this.sync.onDidChangeSource, this.sync.onDidRequestSync);
    }

    content(): TreeContent<FileRow> {
        const directory = this.selected.uri;
        if (!directory) {
            return { rows: [], emptyMessage: 'No directory is selected.' };
        }
        const listing = this.listings.get(directory);
        return {
            subject: directory.toString(),
            rows: listing?.files.map(name => this.fileRows.create(directory, name)) ?? [],
            emptyMessage: emptyMessage(this.labels.getName(directory), listing)
        };
    }

    header(): TreeHeader {
        return this.selected.headerOf(this.selected.uri);
    }

    current(): CurrentRow {
        return this.fileRows.current(this.sync);
    }

    open(row: FileRow, click: Click): Promise<void> {
        return this.fileRows.open(row, click);
    }

    nextWindow(): string {
        return AFTER_FILE;
    }
}

import { Click, CurrentRow, Row, TreeContent, TreeHeader, TreeSource, WindowSync, WindowSyncs } from '@ecb/core/lib/browser';
import { Event, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileRow } from '../../common/rows/entry-rows';
import { AFTER_FILE, SOURCES } from '../../common/window-ids';
import { fileMenus } from '../actions/file-menu';
import { DirectoryTree } from '../directories/directory-tree';
import { SelectedDirectory } from '../directories/selected-directory';
import { DirectoryListings } from '../listings/directory-listings';
import { RemoteHosts } from '../remote/remote-hosts';
import { FileLooks } from '../rows/file-looks';
import { FileOpener } from '../rows/file-opener';
import { ListingBadges } from './listing-badges';
import { NameFilters } from './name-filters';

@injectable()
export class SourcesSource implements TreeSource<FileRow> {
    @inject(SelectedDirectory) protected readonly selected!: SelectedDirectory;
    @inject(DirectoryListings) protected readonly listings!: DirectoryListings;
    @inject(NameFilters) protected readonly filters!: NameFilters;
    @inject(RemoteHosts) protected readonly hosts!: RemoteHosts;
    @inject(WindowSyncs) protected readonly syncs!: WindowSyncs;
    @inject(FileLooks) protected readonly looks!: FileLooks;
    @inject(FileOpener) protected readonly opener!: FileOpener;
    @inject(ListingBadges) protected readonly badges!: ListingBadges;
    @inject(DirectoryTree) protected readonly tree!: DirectoryTree;

    readonly menus = fileMenus;

    protected listed: URI | undefined;

    protected get sync(): WindowSync {
        return this.syncs.of(SOURCES);
    }

    get onDidChangeRows(): Event<void> {
        // Opening another file of the same directory must not rebuild all its rows.
        const onDidSelect = Event.filter(
            this.selected.onDidChange,
            () => this.selected.uri?.toString() !== this.listed?.toString()
        );
        const onDidList = Event.filter(this.listings.onDidChange, directory => this.listed?.isEqual(directory) ?? false);
        return Event.any(onDidSelect, onDidList, this.filters.onDidChange, this.hosts.onDidChange);
    }

    get onDidChangeCurrent(): Event<void> {
        return Event.any(this.sync.onDidChangeSource, this.sync.onDidRequestSync);
    }

    get onDidChangeLook(): Event<unknown> {
        return Event.any<unknown>(this.looks.onDidChange, this.badges.onDidChange, this.selected.onDidChange);
    }

    content(): TreeContent<FileRow> {
        const directory = (this.listed = this.selected.uri);
        if (!directory) {
            return { rows: [], emptyMessage: 'No directory is selected.' };
        }
        const subject = directory.toString();
        const listing = this.listings.get(directory);
        const origin = this.looks.originOf(directory, '', listing);
        const rows = (listing ? this.filters.filesOf(directory, listing) : []).map(name => new FileRow(origin, name));
        return { subject, rows, emptyMessage: this.tree.emptyMessageOf(directory) };
    }

    header(): TreeHeader {
        return { ...this.selected.headerOf(this.selected.uri), badges: this.badges.of(this.selected.uri) };
    }

    current(): CurrentRow {
        const file = this.sync.source?.uri;
        return { path: file && this.listed?.isEqual(file.parent) ? [file.path.base] : [], scrolls: true };
    }

    open(row: FileRow, click: Click): Promise<void> {
        return this.opener.open(row, click);
    }

    didDraw(rows: readonly Row[]): void {
        this.looks.didDraw(SOURCES, rows);
    }

    nextWindow(): string {
        return AFTER_FILE;
    }
}

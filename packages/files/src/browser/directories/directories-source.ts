import {
    Click,
    CurrentRow,
    Row,
    Settings,
    ShownLayout,
    TreeContent,
    TreeHeader,
    TreeSource,
    WindowSyncs
} from '@ecb/core/lib/browser';
import { Event, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FilesConfiguration } from '../../common/files-preferences';
import { NO_FOLDER } from '../../common/listings/empty-message';
import { DirectoryRow, listsFiles } from '../../common/rows/directory-rows';
import { EntryRow, FileRow } from '../../common/rows/entry-rows';
import { AFTER_FILE, DIRECTORIES, SOURCES } from '../../common/window-ids';
import { fileMenus } from '../actions/file-menu';
import { FileLooks } from '../rows/file-looks';
import { FileOpener } from '../rows/file-opener';
import { ListingBadges } from '../sources/listing-badges';
import { DirectoryTree } from './directory-tree';
import { SelectedDirectory } from './selected-directory';

@injectable()
export class DirectoriesSource implements TreeSource<EntryRow> {
    @inject(SelectedDirectory) protected readonly selected!: SelectedDirectory;
    @inject(DirectoryTree) protected readonly tree!: DirectoryTree;
    @inject(ShownLayout) protected readonly layout!: ShownLayout;
    @inject(Settings) protected readonly settings!: Settings<FilesConfiguration>;
    @inject(FileLooks) protected readonly looks!: FileLooks;
    @inject(FileOpener) protected readonly opener!: FileOpener;
    @inject(ListingBadges) protected readonly badges!: ListingBadges;
    @inject(WindowSyncs) protected readonly syncs!: WindowSyncs;

    /** The depth is limited because expanding a level reads all its directories, and links can make a tree endless. */
    readonly maxLevels = 3;
    readonly menus = fileMenus;

    /**
     * The source path and directory in which the user last chose a row. For a file in another directory, the settings choose the
     * source path.
     */
    protected chosen: { root?: URI; directory: URI } | undefined;

    get onDidChangeRows(): Event<unknown> {
        const onDidConfigure: Event<void> = listener => this.settings.onDidChange(['ecb.directories.showFilesIn'], listener);
        return Event.any(this.tree.onDidChange, this.layout.onDidChange, onDidConfigure);
    }

    get onDidChangeCurrent(): Event<void> {
        return this.selected.onDidChangeHighlighted;
    }

    get onDidChangeLook(): Event<unknown> {
        return Event.any<unknown>(this.looks.onDidChange, this.badges.onDidChange);
    }

    protected get showsFiles(): boolean {
        return listsFiles(this.layout.current, this.settings.get('ecb.directories.showFilesIn'));
    }

    content(): TreeContent<EntryRow> {
        return { rows: this.tree.roots(this.showsFiles), emptyMessage: NO_FOLDER };
    }

    childrenOf(row: DirectoryRow): EntryRow[] {
        return this.tree.childrenOf(row, this.showsFiles ? (origin, name) => new FileRow(origin, name) : undefined);
    }

    header(): TreeHeader {
        const directory = this.selected.highlighted;
        const badges = this.showsFiles ? this.badges.of(directory) : this.badges.ofBranch(directory);
        return { ...this.selected.headerOf(directory), badges };
    }

    current(): CurrentRow {
        const { highlighted: directory, followsSource } = this.selected;
        if (!directory) {
            return { path: [] };
        }
        const file = this.syncs.of(DIRECTORIES).source?.uri;
        const uri = this.showsFiles && followsSource && file?.parent.isEqual(directory) ? file : directory;
        const row = this.tree.rowAt(uri, this.chosen?.directory.isEqual(directory) ? this.chosen.root : undefined);
        return { ...row, expands: row.expands || !followsSource };
    }

    select(row: EntryRow): void {
        this.chosen = { root: row.origin.root, directory: row.isDirectory ? row.uri : row.origin.directory };
        if (row.isDirectory && row.isAddressable) {
            this.selected.select(row.uri);
        }
    }

    async open(row: EntryRow, click: Click): Promise<void> {
        await (row instanceof DirectoryRow ? this.tree.open(row, click) : this.opener.open(row, click));
    }

    willExpand(row: EntryRow): void {
        this.tree.willExpand(row);
    }

    didDraw(rows: readonly Row[]): void {
        this.looks.didDraw(DIRECTORIES, rows);
    }

    nextWindow({ isDirectory }: EntryRow): string | undefined {
        return isDirectory ? (this.showsFiles ? undefined : SOURCES) : AFTER_FILE;
    }
}

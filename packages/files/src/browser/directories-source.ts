import { Click, CurrentRow, TreeContent, TreeHeader, TreeSource, WindowSyncs } from '@ecb/core/lib/browser';
import { Event, URI } from '@theia/core';
import { codicon, LabelProvider } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { DirectoryListings } from './directory-listings';
import { fileMenus } from './file-menu';
import { AFTER_FILE, FileRow, FileRows } from './file-rows';
import { FilesInDirectories } from './files-in-directories';
import { SelectedDirectory } from './selected-directory';
import { DIRECTORIES, SOURCES } from './window-ids';

interface DirectoryRow extends FileRow {
    root: URI;
    isFile?: boolean;
}

/** Roots may overlap, so a directory can have a row under each. */
function keyOf(root: URI, directory: URI): string {
    return `${root.toString()}\n${directory.toString()}`;
}

function fileKeyOf(directoryKey: string, name: string): string {
    return `${directoryKey}\n${name}`;
}

@injectable()
export class DirectoriesSource implements TreeSource<DirectoryRow> {
    @inject(SelectedDirectory) protected readonly selected!: SelectedDirectory;
    @inject(DirectoryListings) protected readonly listings!: DirectoryListings;
    @inject(FilesInDirectories) protected readonly files!: FilesInDirectories;
    @inject(FileRows) protected readonly fileRows!: FileRows;
    @inject(WindowSyncs) protected readonly syncs!: WindowSyncs;
    @inject(LabelProvider) protected readonly labels!: LabelProvider;

    /** Each level reads all its directories, and links can make levels without end. */
    readonly maxLevels = 3;
    readonly menus = fileMenus;

    /** The root under which the user last chose a row. */
    protected chosenRoot: URI | undefined;

    get onDidChangeRows(): Event<unknown> {
        return Event.any<unknown>(
            this.selected.onDidChange,
            this.listings.onDidChange,
            this.files.onDidChange,
            this.labels.onDidChange
        );
    }

    get onDidChangeCurrent(): Event<void> {
        return this.selected.onDidChangeMarked;
    }

    content(): TreeContent<DirectoryRow> {
        return {
            rows: this.selected.roots.map(root => ({ ...this.rowOf(root, root), startsExpanded: true })),
            emptyMessage: 'No folder is open. Choose one from the File menu.'
        };
    }

    childrenOf({ root, uri }: DirectoryRow): DirectoryRow[] {
        const { directories = [], files = [] } = this.listings.get(uri) ?? {};
        const prefix = keyOf(root, uri);
        return [
            ...directories.map(name => this.rowOf(root, uri.resolve(name))),
            ...(this.files.areShown ? files : []).map(name =>
                Object.assign(this.fileRows.create(uri, name), { key: fileKeyOf(prefix, name), root, isFile: true })
            )
        ];
    }

    header(): TreeHeader {
        return this.selected.headerOf(this.selected.marked);
    }

    current(): CurrentRow {
        return { path: this.currentPath(), expands: true, scrolls: true };
    }

    protected currentPath(): string[] {
        const directory = this.selected.marked;
        if (!directory) {
            return [];
        }
        const chosen = this.selected.roots.find(root => this.chosenRoot?.isEqual(root) && root.isEqualOrParent(directory));
        const root = chosen ?? this.selected.rootOf(directory) ?? directory;
        const path = directory.allLocations
            .filter(location => root.isEqualOrParent(location))
            .map(location => keyOf(root, location))
            .reverse();
        const file = this.syncs.of(DIRECTORIES).source?.uri;
        const showsFile = this.files.areShown && this.selected.followsSource && file?.parent.isEqual(directory);
        return file && showsFile ? [...path, fileKeyOf(keyOf(root, directory), file.path.base)] : path;
    }

    select({ root, uri, isFile }: DirectoryRow): void {
        this.chosenRoot = root;
        if (!isFile) {
            this.selected.select(uri);
        }
    }

    async open(row: DirectoryRow, click: Click): Promise<void> {
        if (row.isFile) {
            await this.fileRows.open(row, click);
        } else if (click.power) {
            this.listings.refreshBelow(row.uri);
        }
    }

    nextWindow({ isFile }: DirectoryRow): string | undefined {
        return isFile ? AFTER_FILE : this.files.areShown ? undefined : SOURCES;
    }

    protected rowOf(root: URI, uri: URI): DirectoryRow {
        const listing = this.listings.peek(uri);
        return {
            key: keyOf(root, uri),
            root,
            uri,
            name: uri.path.base || uri.path.fsPath(),
            icon: codicon(listing?.problem ? 'warning' : 'folder'),
            note: listing?.problem && 'unreadable',
            // Until a directory has been read, it may have subdirectories.
            expandable: uri === root || listing?.directories.length !== 0 || (this.files.areShown && listing.files.length > 0),
            empty: listing !== undefined,
            context: 'directory',
            expandsOnOpen: true
        };
    }
}

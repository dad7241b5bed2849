import { TreeContent, TreeSource } from '@ecb/core/lib/browser';
import { Event, URI } from '@theia/core';
import { codicon } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { DirectoryListings } from './directory-listings';
import { FILE_MENU } from './file-menu';
import { FileRow } from './file-rows';
import { SelectedDirectory } from './selected-directory';

interface DirectoryRow extends FileRow {
    root: URI;
}

/** Roots may overlap, so a directory can have a row under each. */
function keyOf(root: URI, directory: URI): string {
    return `${root.toString()}\n${directory.toString()}`;
}

@injectable()
export class DirectoriesSource implements TreeSource<DirectoryRow> {
    @inject(SelectedDirectory) protected readonly selected!: SelectedDirectory;
    @inject(DirectoryListings) protected readonly listings!: DirectoryListings;

    readonly revealsCurrent = true;
    readonly contextMenuPath = FILE_MENU;

    /** The root under which the user last chose a row. */
    protected chosenRoot: URI | undefined;

    get onDidChangeRows(): Event<URI> {
        return this.listings.onDidChange;
    }

    get onDidChangeCurrent(): Event<void> {
        return this.selected.onDidChange;
    }

    content(): TreeContent<DirectoryRow> {
        return {
            rows: this.selected.roots.map(root => ({ ...this.rowOf(root, root), startsExpanded: true })),
            emptyMessage: 'No folder is open. Choose one from the File menu.'
        };
    }

    childrenOf({ root, uri }: DirectoryRow): DirectoryRow[] {
        return this.listings.get(uri)?.directories.map(name => this.rowOf(root, uri.resolve(name))) ?? [];
    }

    currentPath(): string[] {
        const directory = this.selected.uri;
        if (!directory) {
            return [];
        }
        const chosen = this.selected.roots.find(root => this.chosenRoot?.isEqual(root) && root.isEqualOrParent(directory));
        const root = chosen ?? this.selected.rootOf(directory) ?? directory;
        return directory.allLocations
            .filter(location => root.isEqualOrParent(location))
            .map(location => keyOf(root, location))
            .reverse();
    }

    select({ root, uri }: DirectoryRow): void {
        this.chosenRoot = root;
        this.selected.select(uri);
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
            expandable: uri === root || listing?.directories.length !== 0
        };
    }
}

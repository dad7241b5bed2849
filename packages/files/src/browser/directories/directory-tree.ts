import { Click, CurrentRow, Settings } from '@ecb/core/lib/browser';
import { Event, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FilesConfiguration } from '../../common/files-preferences';
import { emptyMessage, hostMessage } from '../../common/listings/empty-message';
import { Listing } from '../../common/listings/listing';
import { DirectoryRow, HiddenDirectoryRow, keysTo, SourcePathRow, TreeOrigin } from '../../common/rows/directory-rows';
import { checkAddressable, EntryRow, FileRow, RowOrigin } from '../../common/rows/entry-rows';
import { DirectoryListings } from '../listings/directory-listings';
import { ListingUpdates } from '../listings/listing-updates';
import { RemoteHosts } from '../remote/remote-hosts';
import { FileLooks } from '../rows/file-looks';
import { NameFilters } from '../sources/name-filters';
import { SelectedDirectory } from './selected-directory';
import { SourcePaths } from './source-paths';

export type FileRowMaker = (origin: RowOrigin, name: string) => FileRow;

/** Supplies the rows of the source paths and of everything below them, for Directories and Speedbar. */
@injectable()
export class DirectoryTree {
    @inject(NameFilters) readonly filters!: NameFilters;
    @inject(RemoteHosts) readonly hosts!: RemoteHosts;
    @inject(SourcePaths) protected readonly sourcePaths!: SourcePaths;
    @inject(SelectedDirectory) protected readonly selected!: SelectedDirectory;
    @inject(DirectoryListings) protected readonly listings!: DirectoryListings;
    @inject(ListingUpdates) protected readonly updates!: ListingUpdates;
    @inject(FileLooks) protected readonly looks!: FileLooks;
    @inject(Settings) protected readonly settings!: Settings<FilesConfiguration>;

    get onDidChange(): Event<unknown> {
        const { selected, listings, filters, hosts } = this;
        return Event.any<unknown>(selected.onDidChange, listings.onDidChange, filters.onDidChange, hosts.onDidChange);
    }

    roots(showsFiles: boolean): SourcePathRow[] {
        return this.sourcePaths.all.map(
            path => new SourcePathRow(this.originOf(path.uri.parent, '', path.uri, showsFiles), path)
        );
    }

    /** The rows inside a directory. Files are listed only if `makeFile` is given. */
    childrenOf({ uri, key, origin }: DirectoryRow, makeFile?: FileRowMaker): EntryRow[] {
        return this.rowsIn(uri, `${key}/`, origin.root, makeFile);
    }

    rowsIn(directory: URI, keyPrefix: string, root: URI, makeFile?: FileRowMaker): EntryRow[] {
        const listing = this.listings.get(directory);
        const origin = { ...this.originOf(directory, keyPrefix, root, makeFile !== undefined), listing };
        const directories: EntryRow[] = listing?.directories.map(name => new DirectoryRow(origin, name)) ?? [];
        const hidden = listing && this.hiddenStep(directory, listing);
        if (hidden) {
            directories.push(new HiddenDirectoryRow(origin, hidden));
        }
        if (!listing || !makeFile) {
            return directories;
        }
        return directories.concat(this.filters.filesOf(directory, listing).map(name => makeFile(origin, name)));
    }

    /** Says why a directory has no file to show. */
    emptyMessageOf(directory: URI): string {
        const subject = directory.toString();
        if (!this.hosts.isReachable(directory)) {
            return hostMessage(directory.authority, this.hosts.stateOf(directory));
        }
        const listing = this.filters.isBusy(subject) ? undefined : this.listings.peek(directory);
        return emptyMessage(this.sourcePaths.at(directory)?.name ?? directory.path.base, listing, this.filters.textOf(subject));
    }

    /** Finds the row of a file or directory. It is under the source path `chosenRoot` if that contains the URI. */
    rowAt(uri: URI, chosenRoot: URI | undefined): CurrentRow & { expands: boolean } {
        const rule = this.settings.get('ecb.directories.expandToFile');
        return { path: keysTo(uri, this.sourcePaths, rule, chosenRoot), expands: rule !== 'off', scrolls: true };
    }

    /** ECB connects to the host of a remote source path only when the user expands that path's row. */
    willExpand(row: unknown): void {
        if (row instanceof SourcePathRow) {
            void this.hosts.reach(row.uri);
        }
    }

    open(row: DirectoryRow, click: Click): void {
        checkAddressable(row);
        if (click.power) {
            this.updates.recomputeBelow(row.uri);
        }
    }

    /**
     * The name of a hidden subdirectory that leads to the selected directory, if there is one. The selected directory needs a row
     * even if the exclusion rules hide it or one of its parents.
     */
    protected hiddenStep(directory: URI, listing: Listing): string | undefined {
        const { highlighted } = this.selected;
        const step = listing.hiddenCount > 0 && highlighted && directory.relative(highlighted)?.toString().split('/')[0];
        return step && !listing.directories.includes(step) && !this.listings.peek(directory.resolve(step))?.isMissing
            ? step
            : undefined;
    }

    protected originOf(directory: URI, keyPrefix: string, root: URI, showsFiles: boolean): TreeOrigin {
        return { ...this.looks.originOf(directory, keyPrefix), root, showsFiles, filters: this.filters, hosts: this.hosts };
    }
}

import { URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { SourcePaths } from '../directories/source-paths';
import { DirectoryListings } from '../listings/directory-listings';
import { RemoteHosts } from '../remote/remote-hosts';
import { NameFilters } from './name-filters';

/** Says why a directory has no file to show. */
@injectable()
export class EmptyMessage {
    @inject(DirectoryListings) protected readonly listings!: DirectoryListings;
    @inject(NameFilters) protected readonly filters!: NameFilters;
    @inject(RemoteHosts) protected readonly hosts!: RemoteHosts;
    @inject(SourcePaths) protected readonly sourcePaths!: SourcePaths;

    of(directory: URI): string {
        const name = this.sourcePaths.at(directory)?.name ?? directory.path.base;
        const host = this.hosts.stateOf(directory);
        if (host && !this.hosts.isReachable(directory)) {
            const untried = `${directory.authority} is not connected. Click its source path to connect.`;
            return host.isConnecting ? `Connecting to ${directory.authority}…` : (host.reason ?? untried);
        }
        const listing = this.listings.peek(directory);
        if (!listing || this.filters.isBusy(directory.toString())) {
            return `Reading ${name}…`;
        }
        if (listing.problem) {
            return `Cannot read ${name}: ${listing.problem}.`;
        }
        if (listing.files.length > 0) {
            return `No file in ${name} passes the filter ${this.filters.textOf(directory.toString())}.`;
        }
        if (listing.directories.length > 0) {
            return `${name} has no files of its own. Choose one of its subdirectories.`;
        }
        return listing.hiddenCount > 0 ? `All in ${name} is hidden. The menu has Show Hidden Files.` : `${name} is empty.`;
    }
}

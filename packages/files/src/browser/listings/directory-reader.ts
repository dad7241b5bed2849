import { isOnDisk, locationOf, plainMessage, Settings } from '@ecb/core/lib/browser';
import { Event, MessageService, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { FileType } from '@theia/filesystem/lib/common/files';
import { FileSystemPreferences } from '@theia/filesystem/lib/common/filesystem-preferences';
import { FilesConfiguration } from '../../common/files-preferences';
import { LISTING_SETTINGS, listingRequest } from '../../common/listings/listing-request';
import { EMPTY_LISTING, ListingRequest, PackedListing, ScanServer } from '../../common/scan-protocol';
import { SourcePaths } from '../directories/source-paths';
import { describeFileError, isMissing } from '../file-errors';

/** Reads a directory of any file system, with its entries hidden, dimmed and sorted as the settings say. */
@injectable()
export class DirectoryReader {
    @inject(ScanServer) protected readonly server!: ScanServer;
    @inject(Settings) protected readonly settings!: Settings<FilesConfiguration & { 'files.exclude': unknown }>;
    @inject(FileSystemPreferences) protected readonly workbench!: FileSystemPreferences;
    @inject(SourcePaths) protected readonly sourcePaths!: SourcePaths;
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(MessageService) protected readonly messages!: MessageService;

    readonly onDidChangeRules: Event<void> = listener =>
        this.settings.onDidChange(['files.exclude', ...LISTING_SETTINGS], listener);

    requestFor(directory: URI): ListingRequest {
        const root = this.sourcePaths.firstAround(directory)?.uri ?? directory;
        const excluded = this.workbench.get('files.exclude', undefined, directory.toString());
        return listingRequest(directory, root, this.settings, excluded ?? {});
    }

    /** Never rejects. A directory that cannot be read gets a listing that names the problem. */
    async read(directory: URI): Promise<PackedListing> {
        try {
            const entries = isOnDisk(directory) ? undefined : await this.entriesFromProvider(directory);
            const listing = await this.server.list({ ...this.requestFor(directory), entries });
            if (listing.warning) {
                void this.messages.warn(plainMessage(`Nothing is hidden in ${locationOf(directory)}: ${listing.warning}.`));
            }
            return listing;
        } catch (error) {
            return { ...EMPTY_LISTING, problem: describeFileError(error), missing: isMissing(error) };
        }
    }

    protected async entriesFromProvider(directory: URI): Promise<ListingRequest['entries']> {
        // `FileService.resolve` would report an unreadable directory as an empty one.
        const children = await (await this.fileService.activateProvider(directory.scheme)).readdir(directory);
        const namesOf = (directories: boolean): string[] =>
            children.filter(([, type]) => Boolean(type & FileType.Directory) === directories).map(([name]) => name);
        return { directories: namesOf(true), files: namesOf(false) };
    }
}

import { isOnDisk, locationOf, plainMessage } from '@ecb/core/lib/browser';
import { MessageService, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { FileType } from '@theia/filesystem/lib/common/files';
import { EMPTY_LISTING, ListingRequest, PackedListing, ScanServer } from '../../common/scan-protocol';
import { describeFileError, isMissing } from '../file-errors';
import { ListingRules } from './listing-rules';

/** Reads one directory by the rules, wherever it is. It never rejects. */
@injectable()
export class DirectoryReader {
    @inject(ScanServer) protected readonly server!: ScanServer;
    @inject(ListingRules) protected readonly rules!: ListingRules;
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(MessageService) protected readonly messages!: MessageService;

    async read(directory: URI): Promise<PackedListing> {
        try {
            const entries = isOnDisk(directory) ? undefined : await this.entriesFromProvider(directory);
            const listing = await this.server.list({ ...this.rules.requestFor(directory), entries });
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

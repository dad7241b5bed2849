import { Click, EditWindows, FileStates, PlaceHistory, Synchronizer } from '@ecb/core/lib/browser';
import { inject, injectable, optional } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { checkAddressable, EntryRow } from '../../common/rows/entry-rows';
import { RemoteHosts } from '../remote/remote-hosts';

/** Handles a click on a file, for all windows that list files. */
@injectable()
export class FileOpener {
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(PlaceHistory) protected readonly places!: PlaceHistory;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(RemoteHosts) protected readonly hosts!: RemoteHosts;
    @inject(FileStates) @optional() protected readonly states?: FileStates;
    @inject(FileService) protected readonly fileService!: FileService;

    /** Opens the file. With Shift, it only previews the file's outline in Methods. */
    async open(row: EntryRow, click: Click): Promise<void> {
        checkAddressable(row);
        const { uri, entryName } = row;
        if (!(await this.hosts.reach(uri))) {
            return;
        }
        if (entryName.includes('\ufffd') && !(await this.fileService.exists(uri))) {
            throw new Error(`ECB cannot reach ${entryName}: its name is not in UTF-8.`);
        }
        const isUnlistedChange = row.decoration?.isChange && row.origin.listing?.files.includes(entryName) === false;
        if (isUnlistedChange && !(await this.fileService.exists(uri))) {
            return this.states?.openMissing(uri, click);
        }
        this.synchronizer.preview(click.power ? uri : undefined);
        if (!click.power) {
            await this.places.record(() => this.editWindows.open(uri, click));
        }
    }
}

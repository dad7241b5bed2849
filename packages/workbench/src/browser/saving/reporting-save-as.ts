import { fileErrorCause, plainMessage } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { Navigatable, SaveableSource, Widget } from '@theia/core/lib/browser';
import { injectable } from '@theia/core/shared/inversify';
import { FilesystemSaveableService } from '@theia/filesystem/lib/browser/filesystem-saveable-service';

/** Tells the user when Save As has failed. Theia only logs it. */
@injectable()
export class ReportingSaveAs extends FilesystemSaveableService {
    protected override async saveSnapshot(
        source: Widget & SaveableSource & Navigatable,
        target: URI,
        overwrite: boolean
    ): Promise<void> {
        try {
            await super.saveSnapshot(source, target, overwrite);
        } catch (error) {
            void this.messageService.error(plainMessage(`Cannot save ${target.path.base}: ${fileErrorCause(error)}.`));
            throw error;
        }
    }
}

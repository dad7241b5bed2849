import { fileErrorCause, plainMessage } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { ConfirmDialog, Navigatable, Saveable, SaveableSource, SaveOptions, Widget } from '@theia/core/lib/browser';
import { injectable } from '@theia/core/shared/inversify';
import { FilesystemSaveableService } from '@theia/filesystem/lib/browser/filesystem-saveable-service';
import { EcbSaveOptions } from './saving-model';

/** Carries out the saves that the user asks for. Theia's Save As only logs a failure, and overlooks unsaved text in its target. */
@injectable()
export class RequestedSaves extends FilesystemSaveableService {
    /** Marks the save as requested. Theia gives the save of a closing tab the reason of an automatic one, which never calls this method. */
    override save(widget: Widget, options?: SaveOptions): Promise<URI | undefined> {
        const requested: EcbSaveOptions = { ...options, isAutomatic: false };
        return super.save(widget, requested);
    }

    protected override async saveSnapshot(
        source: Widget & SaveableSource & Navigatable,
        target: URI,
        overwrite: boolean
    ): Promise<void> {
        const unsaved = this.unsavedDocumentOf(target);
        const name = target.path.base;
        const msg = `${name} has unsaved text in another editor. Saving under this name replaces that text too.`;
        if (unsaved && !(await new ConfirmDialog({ title: 'Replace Unsaved Text', msg, ok: 'Replace', maxWidth: 520 }).open())) {
            throw new Error(`The user has kept the unsaved text of ${name}.`);
        }
        try {
            await super.saveSnapshot(source, target, overwrite);
            await unsaved?.revert?.();
        } catch (error) {
            void this.messageService.error(plainMessage(`Cannot save ${name}: ${fileErrorCause(error)}.`));
            throw error;
        }
    }

    protected unsavedDocumentOf(file: URI): Saveable | undefined {
        const editors = this.shell?.widgets.filter(widget => Navigatable.is(widget) && widget.getResourceUri()?.isEqual(file));
        return editors?.map(widget => Saveable.get(widget)).find(document => document?.dirty);
    }
}

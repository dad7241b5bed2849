import { FileEntry } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { SingleTextInputDialog } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { extensionOf } from '../../common/listings/natural-order';
import { nameFault } from '../../common/paths/name-fault';

/** Asks for a name that is free. Given one that is taken, Theia's move would make up another, and still take the editors there. */
@injectable()
export class NameDialog {
    @inject(FileService) protected readonly fileService!: FileService;

    /** A name may have slashes, and the directories on the way are then made. */
    async ask(title: string, directory: URI, renamed?: FileEntry): Promise<URI | undefined> {
        const initialValue = renamed?.uri.path.base ?? '';
        const extension = renamed?.isDirectory ? '' : extensionOf(initialValue);
        const initialSelectionRange = { start: 0, end: initialValue.length - (extension ? extension.length + 1 : 0) };
        const provider = await this.fileService.activateProvider(directory.scheme);
        const validate = async (name: string): Promise<string | boolean> =>
            name !== '' && (name === initialValue || ((await nameFault(provider, directory, name, initialValue)) ?? true));
        const name = await new SingleTextInputDialog({ title, initialValue, initialSelectionRange, validate }).open();
        return name && name !== initialValue ? directory.resolve(name) : undefined;
    }
}

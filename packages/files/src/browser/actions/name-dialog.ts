import { FileEntry } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { SingleTextInputDialog } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { extensionOf } from '../../common/listings/natural-order';
import { nameFault } from '../../common/paths/name-fault';

/**
 * Asks for a name that is not yet taken. Given a taken name, Theia's move would make up another one, but would still point the
 * file's editors at the taken name.
 */
@injectable()
export class NameDialog {
    @inject(FileService) protected readonly fileService!: FileService;

    /** The name may contain slashes, in which case the directories on the way are created too. */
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

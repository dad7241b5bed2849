import { FileEntry } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { SingleTextInputDialog } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { FileType } from '@theia/filesystem/lib/common/files';
import { extensionOf } from '../../common/listings/natural-order';

/** Asks for a name that is free. Given one that is taken, Theia's move would make up another, and still take the editors there. */
@injectable()
export class NameDialog {
    @inject(FileService) protected readonly fileService!: FileService;

    /** A name may have slashes, and the directories on the way are then made. */
    async ask(title: string, directory: URI, renamed?: FileEntry): Promise<URI | undefined> {
        const initialValue = renamed?.uri.path.base ?? '';
        const extension = renamed?.isDirectory ? '' : extensionOf(initialValue);
        const initialSelectionRange = { start: 0, end: initialValue.length - (extension ? extension.length + 1 : 0) };
        const validate = async (name: string): Promise<string | boolean> =>
            name !== '' && (name === initialValue || ((await this.faultOf(name, directory, initialValue)) ?? true));
        const name = await new SingleTextInputDialog({ title, initialValue, initialSelectionRange, validate }).open();
        return name && name !== initialValue ? directory.resolve(name) : undefined;
    }

    protected async faultOf(name: string, directory: URI, oldName: string): Promise<string | undefined> {
        const steps = name.split('/');
        if (steps.some(step => ['', '.', '..'].includes(step.trim()))) {
            return 'That is no name of a file in this directory.';
        }
        if (name.includes('\\')) {
            return 'A name cannot have a backslash.';
        }
        if (steps[0] === oldName) {
            return `${oldName} cannot be moved into itself.`;
        }
        const provider = await this.fileService.activateProvider(directory.scheme);
        // Where the file system ignores case, asking for the new name would find the file itself.
        if (name.toLowerCase() === oldName.toLowerCase()) {
            const entries = await provider.readdir(directory).catch(() => undefined);
            return entries?.every(([other]) => other !== name) ? undefined : `${name} exists already.`;
        }
        for (const path of steps.map((_, index) => steps.slice(0, index + 1).join('/'))) {
            const stat = await provider.stat(directory.resolve(path)).catch(() => undefined);
            if (stat && (path === name || !(stat.type & FileType.Directory))) {
                return path === name ? `${name} exists already.` : `${path} is not a directory.`;
            }
        }
        return undefined;
    }
}

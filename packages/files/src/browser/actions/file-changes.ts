import { EcbCommand, EcbCommandContribution, EditWindows, FileEntry, locationOf } from '@ecb/core/lib/browser';
import { MenuPath, URI } from '@theia/core';
import { ApplicationShell, ConfirmDialog, Saveable, SingleTextInputDialog } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { FileSystemProviderCapabilities } from '@theia/filesystem/lib/common/files';
import { FileSystemPreferences } from '@theia/filesystem/lib/common/filesystem-preferences';
import { extensionOf } from '../../common/natural-order';
import { SelectedDirectory } from '../directories/selected-directory';
import { SourcePaths } from '../directories/source-paths';
import { describeFileError } from '../file-errors';
import { OpenFiles } from '../history/open-files';
import { FILES_SUBMENU } from './file-menu';
import { FileTargets } from './file-targets';

/**
 * Creates, renames and deletes. Theia's own commands only log a failure, and its Delete
 * discards unsaved text before it knows whether the file can be deleted.
 */
@injectable()
export class FileChanges implements EcbCommandContribution {
    @inject(FileTargets) protected readonly targets!: FileTargets;
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(FileSystemPreferences) protected readonly preferences!: FileSystemPreferences;
    @inject(SourcePaths) protected readonly sourcePaths!: SourcePaths;
    @inject(SelectedDirectory) protected readonly selected!: SelectedDirectory;
    @inject(OpenFiles) protected readonly openFiles!: OpenFiles;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;

    readonly submenus: [MenuPath, string][] = [[FILES_SUBMENU, 'Files']];

    commands(): EcbCommand[] {
        const { targets } = this;
        const menu = [...FILES_SUBMENU, '1_change'];
        return [
            {
                id: 'ecb.files.newFile',
                label: 'New File...',
                menu,
                execute: async (...args) => this.newFile(await targets.directory(...args))
            },
            {
                id: 'ecb.files.newFolder',
                label: 'New Folder...',
                menu,
                execute: async (...args) => this.newFolder(await targets.directory(...args))
            },
            {
                id: 'ecb.files.rename',
                label: 'Rename...',
                menu,
                execute: async (...args) => this.rename(await targets.entry(...args))
            },
            {
                id: 'ecb.files.delete',
                label: 'Delete...',
                menu,
                execute: async (...args) => this.delete(await targets.entry(...args))
            }
        ];
    }

    protected async newFile(directory: URI): Promise<void> {
        const uri = await this.askForName(`New File in ${this.sourcePaths.shortName(directory)}`, directory);
        if (uri) {
            await attempt(`create ${uri.path.base}`, () => this.fileService.create(uri));
            await this.editWindows.open(uri, {});
        }
    }

    protected async newFolder(directory: URI): Promise<void> {
        const uri = await this.askForName(`New Folder in ${this.sourcePaths.shortName(directory)}`, directory);
        if (uri) {
            await attempt(`create ${uri.path.base}`, () => this.fileService.createFolder(uri));
            this.selected.select(uri);
        }
    }

    protected async rename(entry: FileEntry): Promise<void> {
        const { uri, isDirectory } = entry;
        this.refuseSourcePath(uri, 'renamed');
        const target = await this.askForName(`Rename ${uri.path.base}`, uri.parent, entry);
        if (target && target.toString() !== uri.toString()) {
            const wasSelected = isDirectory && this.selected.uri?.isEqual(uri);
            await attempt(`rename ${uri.path.base}`, () => this.fileService.move(uri, target));
            if (wasSelected) {
                this.selected.select(target);
            }
        }
    }

    protected async delete({ uri, isDirectory }: FileEntry): Promise<void> {
        this.refuseSourcePath(uri, 'deleted');
        const what = isDirectory ? `${uri.path.base} and all in it` : uri.path.base;
        const unsaved = this.openFiles.tabsBelow(uri).some(tab => Saveable.isDirty(tab))
            ? ' The unsaved changes will be lost.'
            : '';
        const confirm = (question: string): Promise<boolean | undefined> =>
            new ConfirmDialog({ title: 'Delete', msg: question + unsaved }).open();
        const remove = (useTrash: boolean): Promise<void> => this.fileService.delete(uri, { recursive: true, useTrash });

        const hasTrash =
            this.preferences['files.enableTrash'] && this.fileService.hasCapability(uri, FileSystemProviderCapabilities.Trash);
        let question: string | undefined = `Delete ${what} for good?`;
        if (hasTrash) {
            if (!(await confirm(`Move ${what} to the trash?`))) {
                return;
            }
            const failure = await remove(true).then(() => undefined, describeFileError);
            question = failure && `It cannot be moved to the trash: ${failure}. ${question}`;
        }
        if (question) {
            if (!(await confirm(question))) {
                return;
            }
            await attempt(`delete ${uri.path.base}`, () => remove(false));
        }
        await this.shell.closeMany(this.openFiles.tabsBelow(uri), { save: false });
    }

    protected refuseSourcePath(uri: URI, verb: string): void {
        const path = this.sourcePaths.all.find(
            other => uri.isEqualOrParent(other.uri) && (other.origin === 'workspace' || other.uri.isEqual(uri))
        );
        if (path) {
            throw new Error(`${locationOf(path.uri)} is a source path, so it cannot be ${verb} from here.`);
        }
    }

    /** A name may have slashes, and the directories on the way are then made. */
    protected async askForName(title: string, directory: URI, renamed?: FileEntry): Promise<URI | undefined> {
        const initialValue = renamed?.uri.path.base ?? '';
        const extension = renamed?.isDirectory ? '' : extensionOf(initialValue);
        const validate = async (name: string): Promise<string | boolean> => {
            const steps = name.split('/');
            if (steps.some(step => ['', '.', '..'].includes(step.trim()))) {
                return name !== '' && 'That is no name of a file in this directory.';
            }
            if (name.includes('\\')) {
                return 'A name cannot have a backslash.';
            }
            // Where the file system ignores case, a change of case alone would find the file itself.
            const isSame = name.toLowerCase() === initialValue.toLowerCase();
            return isSame || !(await this.fileService.exists(directory.resolve(name))) || `${name} exists already.`;
        };
        const initialSelectionRange = { start: 0, end: initialValue.length - (extension ? extension.length + 1 : 0) };
        const name = await new SingleTextInputDialog({ title, initialValue, initialSelectionRange, validate }).open();
        return name ? directory.resolve(name) : undefined;
    }
}

async function attempt(what: string, action: () => Promise<unknown>): Promise<void> {
    try {
        await action();
    } catch (error) {
        throw new Error(`Cannot ${what}: ${describeFileError(error)}.`, { cause: error });
    }
}

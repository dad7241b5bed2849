import { EcbCommand, EcbCommandContribution, EditWindows, FileEntry, Row, Synchronizer } from '@ecb/core/lib/browser';
import { MenuPath, URI } from '@theia/core';
import { ApplicationShell, ConfirmDialog, Saveable } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { FileSystemProviderCapabilities } from '@theia/filesystem/lib/common/files';
import { FileSystemPreferences } from '@theia/filesystem/lib/common/filesystem-preferences';
import { FileRow } from '../../common/rows/entry-rows';
import { SelectedDirectory } from '../directories/selected-directory';
import { SourcePaths } from '../directories/source-paths';
import { attempt, describeFileError } from '../file-errors';
import { OpenFiles } from '../history/open-files';
import { FILES_SUBMENU, LISTINGS_SUBMENU } from './file-menu';
import { FileTargets } from './file-targets';
import { NameDialog } from './name-dialog';

/**
 * The commands that create, rename and delete files. ECB does not use Theia's, because they only log a failure, and Theia's
 * Delete discards unsaved text before it knows whether the file can be deleted.
 */
@injectable()
export class FileChanges implements EcbCommandContribution {
    @inject(FileTargets) protected readonly targets!: FileTargets;
    @inject(NameDialog) protected readonly names!: NameDialog;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(FileService) protected readonly fileService!: FileService;
    @inject(FileSystemPreferences) protected readonly preferences!: FileSystemPreferences;
    @inject(SourcePaths) protected readonly sourcePaths!: SourcePaths;
    @inject(SelectedDirectory) protected readonly selected!: SelectedDirectory;
    @inject(OpenFiles) protected readonly openFiles!: OpenFiles;
    @inject(EditWindows) protected readonly editWindows!: EditWindows;
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;

    readonly submenus: [MenuPath, string][] = [
        [FILES_SUBMENU, 'Files'],
        [LISTINGS_SUBMENU, 'Directories and Sources']
    ];

    commands(): EcbCommand[] {
        const { targets } = this;
        const menu = [...FILES_SUBMENU, '1_change'];
        const inDirectory = (create: (directory: URI) => Promise<void>) => async (given: unknown, row: unknown) =>
            create(await targets.directory(given, row));
        const onEntry = (change: (entry: FileEntry) => Promise<URI | undefined>) => async (given: unknown, row: unknown) => {
            const entry = await targets.entry(given, row);
            await this.keepingPlace(entry, () => change(entry));
        };
        return [
            { id: 'ecb.files.newFile', label: 'New File...', menu, execute: inDirectory(uri => this.newFile(uri)) },
            { id: 'ecb.files.newFolder', label: 'New Folder...', menu, execute: inDirectory(uri => this.newFolder(uri)) },
            { id: 'ecb.files.rename', label: 'Rename...', menu, execute: onEntry(entry => this.rename(entry)) },
            { id: 'ecb.files.delete', label: 'Delete...', menu, execute: onEntry(entry => this.delete(entry)) }
        ];
    }

    protected async newFile(directory: URI): Promise<void> {
        const uri = await this.names.ask(`New File in ${this.sourcePaths.shortName(directory)}`, directory);
        if (uri) {
            await attempt(`create ${uri.path.base}`, () => this.fileService.create(uri));
            await this.editWindows.open(uri, {});
        }
    }

    protected async newFolder(directory: URI): Promise<void> {
        const tree = this.targets.focusedTree;
        const uri = await this.names.ask(`New Folder in ${this.sourcePaths.shortName(directory)}`, directory);
        if (uri) {
            await attempt(`create ${uri.path.base}`, () => this.fileService.createFolder(uri));
            this.selected.select(uri);
        }
        await (tree && this.shell.activateWidget(tree.id));
    }

    /** Like `delete`, this returns the URI that the entry has afterwards. */
    protected async rename(entry: FileEntry): Promise<URI> {
        const { uri } = entry;
        this.sourcePaths.refuseChange(uri, 'renamed');
        const target = await this.names.ask(`Rename ${uri.path.base}`, uri.parent, entry);
        if (target) {
            await attempt(`rename ${uri.path.base}`, () => this.fileService.move(uri, target));
        }
        return target ?? uri;
    }

    protected async delete({ uri, isDirectory }: FileEntry): Promise<URI | undefined> {
        this.sourcePaths.refuseChange(uri, 'deleted');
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
                return uri;
            }
            const failure = await remove(true).then(() => undefined, describeFileError);
            question = failure && `It cannot be moved to the trash: ${failure}. ${question}`;
        }
        if (question) {
            if (!(await confirm(question))) {
                return uri;
            }
            await attempt(`delete ${uri.path.base}`, () => remove(false));
        }
        await this.shell.closeMany(this.openFiles.tabsBelow(uri), { save: false });
        return undefined;
    }

    /**
     * Runs a change and then returns the focus to the tree, because a closed dialog leaves it nowhere. The tree selects the
     * renamed file, or the file after a deleted one.
     */
    protected async keepingPlace(entry: FileEntry, change: () => Promise<URI | undefined>): Promise<void> {
        const tree = this.targets.focusedTree;
        const index = tree?.model.selectedIndex ?? 0;
        try {
            const now = await change();
            const indexOf = (rows: readonly Row[], uri: URI): number =>
                rows.findIndex(row => row instanceof FileRow && row.entryName === uri.path.base && row.uri.isEqual(uri));
            if (!entry.isDirectory) {
                tree?.selectOnceListed(rows =>
                    now ? indexOf(rows, now) : indexOf(rows, entry.uri) < 0 ? Math.min(index, rows.length - 1) : -1
                );
            }
        } finally {
            await (tree ? this.shell.activateWidget(tree.id) : this.synchronizer.activateSource());
        }
    }
}

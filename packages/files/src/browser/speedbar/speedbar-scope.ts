import { locationOf, Settings, ShownLayout, TreeContent, TreeHeader, WindowSyncs } from '@ecb/core/lib/browser';
import { Event, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FilesConfiguration } from '../../common/files-preferences';
import { NO_FOLDER } from '../../common/listings/empty-message';
import { sortByName } from '../../common/listings/natural-order';
import { distinguishingDirectories } from '../../common/paths/distinguishing-paths';
import { keysBelow } from '../../common/rows/directory-rows';
import { EntryRow } from '../../common/rows/entry-rows';
import { OutlinedFileRow } from '../../common/rows/speedbar-rows';
import { DIRECTORIES, SPEEDBAR } from '../../common/window-ids';
import { DirectoryTree, FileRowMaker } from '../directories/directory-tree';
import { SelectedDirectory } from '../directories/selected-directory';
import { OpenFiles } from '../history/open-files';
import { FileLooks } from '../rows/file-looks';
import { ListingBadges } from '../sources/listing-badges';

export const TOGGLE_MODE = 'ecb.speedbar.toggleMode';

/**
 * Supplies Speedbar's top rows. These are the open editors or the source paths. If the layout also has Directories, they are the
 * entries of the selected directory instead of the source paths.
 */
@injectable()
export class SpeedbarScope {
    @inject(DirectoryTree) protected readonly tree!: DirectoryTree;
    @inject(SelectedDirectory) protected readonly selected!: SelectedDirectory;
    @inject(OpenFiles) protected readonly openFiles!: OpenFiles;
    @inject(FileLooks) protected readonly looks!: FileLooks;
    @inject(ListingBadges) protected readonly badges!: ListingBadges;
    @inject(ShownLayout) protected readonly layout!: ShownLayout;
    @inject(WindowSyncs) protected readonly syncs!: WindowSyncs;
    @inject(Settings) protected readonly settings!: Settings<FilesConfiguration>;

    /** The directory in which the user last chose a row, and the source path or top directory above it. */
    protected chosen: { root?: URI; directory: URI } | undefined;

    readonly makeFile: FileRowMaker = (origin, name) => {
        const { currentFile } = this;
        return new OutlinedFileRow(origin, name, name === currentFile?.path.base && origin.directory.isEqual(currentFile.parent));
    };

    get onDidChange(): Event<unknown> {
        const onDidSwitchMode: Event<void> = listener => this.settings.onDidChange(['ecb.speedbar.mode'], listener);
        const onDidChangeEditors = Event.filter(this.openFiles.onDidChange, () => this.listsEditors);
        return Event.any(this.tree.onDidChange, this.layout.onDidChange, onDidSwitchMode, onDidChangeEditors);
    }

    get onDidChangeLook(): Event<unknown> {
        return Event.any<unknown>(this.looks.onDidChange, this.badges.onDidChange);
    }

    get listsEditors(): boolean {
        return this.settings.get('ecb.speedbar.mode') === 'editors';
    }

    protected get currentFile(): URI | undefined {
        return this.syncs.of(SPEEDBAR).source?.uri;
    }

    /** The directory whose entries are the top rows, if the layout has Directories. Opening a file further down does not change it. */
    protected get topDirectory(): URI | undefined {
        const { uri, followsSource } = this.selected;
        if (!uri || !this.layout.current.windows.includes(DIRECTORIES)) {
            return undefined;
        }
        return (followsSource && this.chosen?.directory.isEqual(uri) && this.chosen.root) || uri;
    }

    content(): TreeContent<EntryRow> {
        if (this.listsEditors) {
            return { subject: 'editors', rows: this.editorRows(), emptyMessage: 'No file is open.' };
        }
        const top = this.topDirectory;
        if (!top) {
            return { rows: this.tree.roots(true), emptyMessage: NO_FOLDER };
        }
        const rows = this.tree.rowsIn(top, '', top, this.makeFile);
        return { subject: top.toString(), rows, emptyMessage: this.tree.emptyMessageOf(top) };
    }

    header(): TreeHeader {
        if (this.listsEditors) {
            const badge = { icon: 'files', tooltip: 'Lists the open editors. Click for the directories', command: TOGGLE_MODE };
            return { name: 'open editors', badges: [badge] };
        }
        return { ...this.selected.headerOf(this.topDirectory ?? this.selected.uri), badges: this.badges.of(this.selected.uri) };
    }

    /** The keys down to a file's row, and whether the tree is to expand to it. */
    pathTo(file: URI): { path: readonly string[]; expands: boolean } {
        const top = this.topDirectory;
        const path = this.listsEditors ? [editorKeyPrefix(file) + file.path.base] : top && keysBelow(top, '', file);
        if (path) {
            return { path, expands: true };
        }
        return this.tree.rowAt(file, this.chosen?.directory.isEqual(file.parent) ? this.chosen.root : undefined);
    }

    select(row: EntryRow): void {
        this.chosen = { root: row.origin.root, directory: row.isDirectory ? row.uri : row.origin.directory };
        if (row.isDirectory && row.isAddressable && !this.topDirectory) {
            this.selected.select(row.uri);
        }
    }

    protected editorRows(): EntryRow[] {
        const files = sortByName(this.openFiles.all, ({ path }) => path.base, { by: 'name', ignoreCase: true });
        const hints = distinguishingDirectories(files.map(locationOf));
        return files.map((file, index) => {
            const origin = this.looks.originOf(file.parent, editorKeyPrefix(file));
            return new OutlinedFileRow(origin, file.path.base, this.currentFile?.isEqual(file) ?? false, hints[index]);
        });
    }
}

function editorKeyPrefix(file: URI): string {
    return `${file.parent.toString()}/`;
}

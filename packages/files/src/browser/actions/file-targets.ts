import { FileEntry, isOnDisk, locationOf, Row, Synchronizer, TreeWindow } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { ApplicationShell } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { FileType } from '@theia/filesystem/lib/common/files';
import { checkAddressable, EntryRow } from '../../common/rows/entry-rows';
import { DIRECTORIES, SOURCES, SPEEDBAR } from '../../common/window-ids';
import { SelectedDirectory } from '../directories/selected-directory';
import { SourcePaths } from '../directories/source-paths';
import { attempt } from '../file-errors';
import { RemoteHosts } from '../remote/remote-hosts';

/** Works out which file or directory a command is about. */
@injectable()
export class FileTargets {
    @inject(ApplicationShell) protected readonly shell!: ApplicationShell;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(SelectedDirectory) protected readonly selected!: SelectedDirectory;
    @inject(SourcePaths) protected readonly sourcePaths!: SourcePaths;
    @inject(RemoteHosts) protected readonly hosts!: RemoteHosts;
    @inject(FileService) protected readonly fileService!: FileService;

    get focusedTree(): TreeWindow | undefined {
        const widget = this.shell.currentWidget;
        return widget instanceof TreeWindow && widget.isVisible ? widget : undefined;
    }

    get focusedRow(): Row | undefined {
        return this.focusedTree?.model.selected;
    }

    /** The selected row of the window that has the focus, or else the current file. */
    get current(): FileEntry | undefined {
        const row = this.focusedRow;
        if (row instanceof EntryRow) {
            return entryOf(row);
        }
        const uri = row?.uri ?? this.synchronizer.source?.uri;
        return uri && isOnDisk(uri) ? { uri, isDirectory: false } : undefined;
    }

    /** The URI that a command's argument names, if the argument is a URI or a path. */
    named(given: unknown): URI | undefined {
        return typeof given === 'string' ? this.sourcePaths.parse(given) : given instanceof URI ? given : undefined;
    }

    /** The entry that a command acts on: the row whose menu ran it, the URI or path that a program passed, or else `current`. */
    async entry(given?: unknown, row?: unknown): Promise<FileEntry> {
        const named = this.named(given);
        const entry = row instanceof EntryRow ? entryOf(row) : named ? await this.lookUp(named) : this.current;
        if (!entry) {
            throw new Error('Select a file or a directory first.');
        }
        return entry;
    }

    /**
     * Like `entry`, but a file stands for its directory. If there is no row, or a header's button ran the command, this is the
     * selected directory.
     */
    async directory(given?: unknown, row?: unknown): Promise<URI> {
        const isFromHeader = given === DIRECTORIES || given === SOURCES || given === SPEEDBAR;
        const selected = given === DIRECTORIES ? this.selected.highlighted : this.selected.uri;
        if (selected && (isFromHeader || (given === undefined && !(this.focusedRow instanceof EntryRow)))) {
            return selected;
        }
        const { uri, isDirectory } = await this.entry(given, row);
        return isDirectory ? uri : uri.parent;
    }

    /** Finds out whether a URI is a file or a directory, and connects to its host if necessary. */
    lookUp(uri: URI): Promise<FileEntry> {
        return attempt(`read ${locationOf(uri)}`, async () => {
            await this.hosts.reach(uri);
            // `FileService.resolve` is avoided here, because it would make one request for each entry of a directory.
            const { type } = await (await this.fileService.activateProvider(uri.scheme)).stat(uri);
            return { uri, isDirectory: Boolean(type & FileType.Directory) };
        });
    }
}

function entryOf(row: EntryRow): FileEntry {
    checkAddressable(row);
    return { uri: row.uri, isDirectory: row.isDirectory };
}

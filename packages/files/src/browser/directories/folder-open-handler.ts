import { FileSniffer, isOnDisk } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { defaultHandlerPriority, OpenHandler } from '@theia/core/lib/browser';
import { inject, injectable } from '@theia/core/shared/inversify';
import { SelectedDirectory } from './selected-directory';
import { SourcePaths } from './source-paths';

/** Follows a link to a folder of a source path, by selecting the folder in Directories and listing its files in Sources. */
@injectable()
export class FolderOpenHandler implements OpenHandler {
    readonly id = 'ecb-folder';

    @inject(FileSniffer) protected readonly sniffer!: FileSniffer;
    @inject(SourcePaths) protected readonly sourcePaths!: SourcePaths;
    @inject(SelectedDirectory) protected readonly selected!: SelectedDirectory;

    async canHandle(uri: URI): Promise<number> {
        const mayBeFolder = isOnDisk(uri) && this.sourcePaths.firstAround(uri) !== undefined;
        return mayBeFolder && (await this.sniffer.sniff(uri).catch(() => undefined)) === 'directory'
            ? defaultHandlerPriority + 1
            : 0;
    }

    open(uri: URI): undefined {
        this.selected.select(uri.withoutFragment());
    }
}

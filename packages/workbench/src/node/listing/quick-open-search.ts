import { CancellationToken, URI } from '@theia/core';
import { FileUri } from '@theia/core/lib/common/file-uri';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileSearchService } from '@theia/file-search/lib/common/file-search-service';
import { FileSearchServiceImpl } from '@theia/file-search/lib/node/file-search-service-impl';
import { sep } from 'node:path';
import { ListingThread } from './listing-thread';

/** Offers the files that the index and the search read. Theia would leave the choice to ripgrep, which differs from Git. */
@injectable()
export class QuickOpenSearch extends FileSearchServiceImpl {
    @inject(ListingThread) protected readonly thread!: ListingThread;

    protected override async doFind(
        root: URI,
        { useGitIgnore, includePatterns: includes, excludePatterns: excludes }: FileSearchService.BaseOptions,
        accept: (path: string) => void,
        token: CancellationToken
    ): Promise<void> {
        await this.thread.list(
            { folder: FileUri.fsPath(root), wanted: useGitIgnore ? 'tree' : 'all', includes, excludes },
            names => {
                names.forEach(name => token.isCancellationRequested || accept(name.replaceAll('/', sep)));
                return !token.isCancellationRequested;
            }
        );
    }
}

import { signalOf } from '@ecb/core/lib/node/signal-of';
import { CancellationToken, URI } from '@theia/core';
import { FileUri } from '@theia/core/lib/common/file-uri';
import { injectable } from '@theia/core/shared/inversify';
import { FileSearchService } from '@theia/file-search/lib/common/file-search-service';
import { FileSearchServiceImpl } from '@theia/file-search/lib/node/file-search-service-impl';
import { sep } from 'node:path';
import { listingThread } from './listing-thread';

/** Offers the files that the index and the search read. Theia would leave the choice to ripgrep, which differs from Git. */
@injectable()
export class QuickOpenSearch extends FileSearchServiceImpl {
    protected override async doFind(
        root: URI,
        { useGitIgnore, includePatterns: includes, excludePatterns: excludes }: FileSearchService.BaseOptions,
        accept: (path: string) => void,
        token: CancellationToken
    ): Promise<void> {
        const folder = FileUri.fsPath(root);
        const onPart = (names: string[]): void =>
            names.forEach(name => token.isCancellationRequested || accept(name.replaceAll('/', sep)));
        const request = { folder, wanted: useGitIgnore ? 'tree' : 'all', includes, excludes } as const;
        await listingThread.call('treeNames', request, { signal: signalOf(token), onPart }).catch((error: Error) => {
            if (!token.isCancellationRequested) {
                throw new Error(`${folder}: ${error.message}`);
            }
        });
    }
}

import { CancellationToken, URI } from '@theia/core';
import { FileUri } from '@theia/core/lib/common/file-uri';
import { injectable } from '@theia/core/shared/inversify';
import { FileSearchService } from '@theia/file-search/lib/common/file-search-service';
import { FileSearchServiceImpl } from '@theia/file-search/lib/node/file-search-service-impl';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

@injectable()
export class QuickOpenSearch extends FileSearchServiceImpl {
    /** Obeys `.gitignore` only in a Git repository, as workspace search does. One in an unpacked source package may hide every file. */
    protected override getSearchArgs(options: FileSearchService.BaseOptions): string[] {
        return super.getSearchArgs(options).filter(argument => argument !== '--no-require-git');
    }

    /** One unreadable directory makes ripgrep end with a failure, at which Theia drops the names that it has yet to read. */
    protected override async doFind(
        root: URI,
        options: FileSearchService.BaseOptions,
        accept: (path: string) => void,
        token: CancellationToken
    ): Promise<void> {
        const { rgPath } = await import('@vscode/ripgrep');
        const ripgrep = spawn(rgPath, this.getSearchArgs(options), {
            cwd: FileUri.fsPath(root),
            stdio: ['ignore', 'pipe', 'ignore']
        });
        token.onCancellationRequested(() => ripgrep.kill());
        createInterface(ripgrep.stdout).on('line', path => {
            if (!token.isCancellationRequested) {
                accept(path);
            }
        });
        await once(ripgrep, 'close');
    }
}

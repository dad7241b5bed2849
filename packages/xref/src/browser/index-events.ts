import type { FileHits } from '@ecb/index/lib/model/answers';
import type { ProgressState } from '@ecb/index/lib/support/progress';
import { Emitter } from '@theia/core';
import { injectable } from '@theia/core/shared/inversify';
import { IndexClient, IndexStatus } from '../common/index-protocol';

/** What the backend tells the page. It stands alone, since the server's proxy is made from it. */
@injectable()
export class IndexEvents implements IndexClient {
    readonly status = new Emitter<IndexStatus>();
    readonly progress = new Emitter<ProgressState | undefined>();
    readonly hits = new Emitter<{ searchId: number; files: FileHits[] }>();

    onStatus(status: IndexStatus): void {
        this.status.fire(status);
    }

    onProgress(state: ProgressState | undefined): void {
        this.progress.fire(state);
    }

    onHits(searchId: number, files: FileHits[]): void {
        this.hits.fire({ searchId, files });
    }
}

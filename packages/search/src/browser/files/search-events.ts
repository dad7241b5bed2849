import { Emitter } from '@theia/core';
import { injectable } from '@theia/core/shared/inversify';
import { HitsPart, SearchClient } from '../../common/search-protocol';

/** It stands alone, since the server's proxy is made from it. */
@injectable()
export class SearchEvents implements SearchClient {
    readonly hits = new Emitter<{ searchId: number; parts: HitsPart[] }>();

    onHits(searchId: number, parts: HitsPart[]): void {
        this.hits.fire({ searchId, parts });
    }
}

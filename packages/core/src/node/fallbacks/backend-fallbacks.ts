import { SourceError } from '@ecb/tags';
import { FileUri } from '@theia/core/lib/common/file-uri';
import { FallbackServer } from '../../common/fallbacks/fallback-protocol';
import { EditorText, TagResult } from '../../common/tag-protocol';
import { TagWorkerClient } from '../tags/tag-worker-client';
import { CtagsRunner } from './ctags-runner';

/** Waits for ctags on the event loop, where it holds up no other document, and leaves all computing to the worker. */
export class BackendFallbacks implements FallbackServer {
    constructor(
        private readonly worker: TagWorkerClient,
        private readonly runner: CtagsRunner
    ) {}

    async ctags(source: EditorText, treeUris: string[]): Promise<TagResult | undefined> {
        try {
            const output = await this.runner.run(
                source,
                treeUris.map(uri => FileUri.fsPath(uri))
            );
            return output === undefined ? undefined : await this.worker.request({ type: 'ctags', source, output });
        } catch (error) {
            if (error instanceof SourceError) {
                return { status: 'failed', reason: error.message };
            }
            throw error;
        }
    }

    async regexps(source: EditorText, patterns: unknown): Promise<TagResult> {
        return (await this.worker.request({ type: 'regexps', source, patterns })) as TagResult;
    }
}

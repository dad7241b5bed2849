import type { TextEdit } from '@ecb/tags';
import { randomUUID } from 'node:crypto';
import { EditorText, SavedText, TagResult, TagServer } from '../../common/tag-protocol';
import { TagWorkerClient } from './tag-worker-client';

/** One page's share of the worker. It frees that page's trees when the page goes away. */
export class ConnectionTagServer implements TagServer {
    private readonly prefix = randomUUID();
    private readonly openIds = new Set<string>();

    constructor(private readonly worker: TagWorkerClient) {}

    async open(id: string, source: EditorText): Promise<TagResult> {
        this.openIds.add(id);
        return (await this.worker.request({ type: 'open', id: this.prefix + id, source })) as TagResult;
    }

    openSaved(id: string, saved: SavedText): Promise<TagResult | undefined> {
        this.openIds.add(id);
        return this.worker.request({ type: 'openSaved', id: this.prefix + id, saved });
    }

    edit(id: string, edits: TextEdit[]): Promise<TagResult | undefined> {
        return this.worker.request({ type: 'edit', id: this.prefix + id, edits });
    }

    async close(id: string): Promise<void> {
        this.openIds.delete(id);
        await this.worker.request({ type: 'close', id: this.prefix + id });
    }

    dispose(): void {
        this.openIds.forEach(id => void this.close(id));
    }
}

import { Engine, Question } from '@ecb/engine';
import type { CancellationToken } from '@theia/core';
import { DocumentChange, EngineClient, EngineReply, EngineRequest, EngineServer } from '../common/engine-protocol';
import { Serial } from '../common/serial';
import { signalOf } from './signal-of';

export const EngineTask = Symbol('EngineTask');
/** Work in the backend that needs the page's documents, but is no question of the engine's own. Bind one in a backend module. */
export interface EngineTask {
    name: string;
    run(engine: Engine, args: never, signal: AbortSignal, send: (part: unknown) => void): Promise<unknown>;
}

/** The engine of one page, with that page's source paths and documents. It only translates between Theia's RPC and the engine. */
export class PageEngine extends Engine implements EngineServer {
    private readonly changing = new Serial();
    private readonly lacking = new Set<string>();
    private readonly pageGone = new AbortController();

    constructor(
        private readonly client: EngineClient,
        private readonly tasks: readonly EngineTask[]
    ) {
        super(
            {},
            { onIndexStatus: status => client.onIndexStatus(status), onIndexProgress: state => client.onIndexProgress(state) }
        );
    }

    async request({ id, name, args, changes }: EngineRequest, token: CancellationToken): Promise<EngineReply> {
        const signal = signalOf(token);
        const send = (part: unknown): void => this.client.onPart(id, part);
        await this.changing.run(() => Promise.all(changes.map(change => this.apply(change))));
        if (this.lacking.size > 0) {
            return { lacks: [...this.lacking] };
        }
        const task = this.tasks.find(each => each.name === name);
        const work = task
            ? task.run(this, args as never, AbortSignal.any([signal, this.pageGone.signal]), send)
            : this.ask(name as Question, args as never, { signal, onHits: send, onInterim: send });
        return { result: await work.catch((error: Error) => (signal.aborted ? undefined : Promise.reject(error))) };
    }

    override dispose(): Promise<void> {
        this.pageGone.abort();
        return super.dispose();
    }

    private async apply(change: DocumentChange): Promise<void> {
        const { path } = change;
        this.lacking.delete(path);
        try {
            if (change.type === 'open') {
                this.open(path, change.text, change.languageId);
            } else if (change.type === 'edit') {
                this.edit(path, change.edits);
            } else if (change.type === 'close') {
                this.close(path);
            } else if (!(await this.openSaved(path, change.digest, change.languageId))) {
                throw new Error('the file has another text');
            }
        } catch {
            // Closing it makes the edits that are already on their way fail too.
            this.close(path);
            this.lacking.add(path);
        }
    }
}

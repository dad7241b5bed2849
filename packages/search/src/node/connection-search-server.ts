import type { Literal } from '@ecb/tags';
import { Disposable } from '@theia/core';
import { Deferred } from '@theia/core/lib/common/promise-util';
import * as path from 'node:path';
import { Worker } from 'node:worker_threads';
import { SearchClient, SearchRequest, SearchServer } from '../common/search-protocol';
import { FromSearcher, Job, ToSearcher } from './search-messages';

/** One page's searches, in a thread of their own. It is started by the first, and again after a crash. */
export class ConnectionSearchServer implements SearchServer, Disposable {
    protected readonly pending = new Map<number, Deferred<unknown>>();
    protected worker: Worker | undefined;
    protected count = 0;

    constructor(protected readonly client: SearchClient) {}

    async prepare(): Promise<void> {
        this.start();
    }

    search(searchId: number, request: SearchRequest): Promise<string[]> {
        return this.perform({ searchId, request }) as Promise<string[]>;
    }

    async cancel(searchId: number): Promise<void> {
        this.worker?.postMessage({ cancel: searchId } satisfies ToSearcher);
    }

    literals(text: string, languageId: string): Promise<Literal[]> {
        return this.perform({ text, languageId }) as Promise<Literal[]>;
    }

    dispose(): void {
        void this.worker?.terminate();
    }

    protected perform(job: Job): Promise<unknown> {
        const id = this.count++;
        const answer = new Deferred<unknown>();
        this.pending.set(id, answer);
        this.start().postMessage({ id, job } satisfies ToSearcher);
        return answer.promise.finally(() => this.pending.delete(id));
    }

    protected start(): Worker {
        let cause = 'it was stopped';
        return (this.worker ??= new Worker(path.join(__dirname, 'search-worker.js'))
            .on('message', (message: FromSearcher) => this.handle(message))
            .on('error', (error: Error) => (cause = error.message))
            .on('exit', () => {
                this.worker = undefined;
                this.pending.forEach(answer => answer.reject(new Error(`the thread that searches has ended: ${cause}`)));
            }));
    }

    protected handle(message: FromSearcher): void {
        if ('parts' in message) {
            this.client.onHits(message.searchId, message.parts);
        } else if ('failure' in message) {
            this.pending.get(message.id)?.reject(new Error(message.failure));
        } else {
            this.pending.get(message.id)?.resolve(message.answer);
        }
    }
}

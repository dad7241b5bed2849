import type { Literal } from '@ecb/tags';
import { Disposable } from '@theia/core';
import { Deferred } from '@theia/core/lib/common/promise-util';
import * as path from 'node:path';
import { Worker } from 'node:worker_threads';
import { SearchClient, SearchRequest, SearchServer } from '../common/search-protocol';
import { FromSearcher, Job, ToSearcher } from './search-messages';

/** A cancelled search ends between two files. One that has not by then is stuck in a parser or a regexp. */
const CANCEL_MS = 1000;

interface Pending {
    job: Job;
    answer: Deferred<unknown>;
    hasHits?: boolean;
}

/** One page's searches, in a thread of their own. It is started by the first, and again after a crash. */
export class ConnectionSearchServer implements SearchServer, Disposable {
    protected readonly pending = new Map<number, Pending>();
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
        setTimeout(() => {
            const stuck = this.searchOf(searchId);
            if (stuck) {
                this.replaceThread(stuck);
            }
        }, CANCEL_MS).unref();
    }

    literals(text: string, languageId: string): Promise<Literal[]> {
        return this.perform({ text, languageId }) as Promise<Literal[]>;
    }

    dispose(): void {
        void this.worker?.terminate();
    }

    protected searchOf(searchId: number): Pending | undefined {
        return [...this.pending.values()].find(({ job }) => 'searchId' in job && job.searchId === searchId);
    }

    protected perform(job: Job): Promise<unknown> {
        const id = this.count++;
        const answer = new Deferred<unknown>();
        this.pending.set(id, { job, answer });
        this.start().postMessage({ id, job } satisfies ToSearcher);
        return answer.promise.finally(() => this.pending.delete(id));
    }

    /** The jobs that have waited behind it start again. */
    protected replaceThread(stuck: Pending): void {
        this.dispose();
        this.worker = undefined;
        this.pending.forEach((pending, id) => {
            if (pending === stuck) {
                pending.answer.resolve([]);
            } else if (pending.hasHits) {
                pending.answer.reject(new Error('another search was stuck'));
            } else {
                this.start().postMessage({ id, job: pending.job } satisfies ToSearcher);
            }
        });
    }

    protected start(): Worker {
        if (!this.worker) {
            const worker = (this.worker = new Worker(path.join(__dirname, 'search-worker.js')));
            let cause = 'it was stopped';
            worker.on('message', (message: FromSearcher) => worker === this.worker && this.handle(message));
            worker.on('error', (error: Error) => (cause = error.message));
            worker.on('exit', () => {
                if (worker === this.worker) {
                    this.worker = undefined;
                    this.pending.forEach(({ answer }) =>
                        answer.reject(new Error(`the thread that searches has ended: ${cause}`))
                    );
                }
            });
        }
        return this.worker;
    }

    protected handle(message: FromSearcher): void {
        if ('parts' in message) {
            Object.assign(this.searchOf(message.searchId) ?? {}, { hasHits: true });
            this.client.onHits(message.searchId, message.parts);
        } else if ('failure' in message) {
            this.pending.get(message.id)?.answer.reject(new Error(message.failure));
        } else {
            this.pending.get(message.id)?.answer.resolve(message.answer);
        }
    }
}

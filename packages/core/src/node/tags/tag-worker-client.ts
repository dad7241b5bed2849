import * as path from 'node:path';
import { Worker } from 'node:worker_threads';
import { TagResult } from '../../common/tag-protocol';
import { TagRequest } from './tag-worker-protocol';

/** Sends requests to the parsing thread, one at a time, so that a crash fails only the request that caused it. */
export class TagWorkerClient {
    private worker: Worker | undefined;
    private queue: Promise<unknown> = Promise.resolve();
    private answer: ((result: TagResult | undefined) => void) | undefined;

    /** An application must bundle the worker under this name, beside its backend. */
    constructor(private readonly script: string = path.join(__dirname, 'tag-worker.js')) {}

    request(request: TagRequest): Promise<TagResult | undefined> {
        const result = this.queue.then(
            () =>
                new Promise<TagResult | undefined>(resolve => {
                    this.answer = resolve;
                    this.worker ??= this.startWorker();
                    this.worker.postMessage(request);
                })
        );
        this.queue = result;
        return result;
    }

    async dispose(): Promise<void> {
        await this.worker?.terminate();
    }

    private startWorker(): Worker {
        const worker = new Worker(this.script);
        let cause = 'it was stopped';
        worker.on('message', (result: TagResult | undefined) => this.answer?.(result));
        worker.on('error', (error: Error) => (cause = error.message));
        worker.on('exit', () => {
            this.worker = undefined;
            this.answer?.({ status: 'failed', reason: `not parsed, because the parser failed: ${cause}` });
        });
        return worker;
    }
}

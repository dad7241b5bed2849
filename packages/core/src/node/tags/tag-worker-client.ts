import { MAX_PARSE_SECONDS } from '@ecb/tags/lib/model/limits';
import * as path from 'node:path';
import { Worker } from 'node:worker_threads';
import { Serial } from '../../common/serial';
import { TagResult } from '../../common/tag-protocol';
import { TagRequest } from './tag-worker-protocol';

/** A parser that keeps its own limit gives a better message, so it gets the time to do so. */
const STUCK_SECONDS = MAX_PARSE_SECONDS + 5;

/** Sends requests to the parsing thread, one at a time, so that a crash or a hang fails only the request that caused it. */
export class TagWorkerClient {
    private worker: Worker | undefined;
    private readonly queue = new Serial();
    private answer: ((result: TagResult | undefined) => void) | undefined;

    /** An application must bundle the worker under this name, beside its backend. */
    constructor(private readonly script: string = path.join(__dirname, 'tag-worker.js')) {}

    /** The seconds count from when the request's turn comes. */
    request(request: TagRequest, seconds = STUCK_SECONDS): Promise<TagResult | undefined> {
        return this.queue.run(() => this.send(request, seconds));
    }

    async dispose(): Promise<void> {
        await this.worker?.terminate();
    }

    private send(request: TagRequest, seconds: number): Promise<TagResult | undefined> {
        const worker = (this.worker ??= this.startWorker());
        worker.postMessage(request);
        const watchdog = setTimeout(() => this.giveUp(worker, `it gave no answer in ${seconds} seconds`), seconds * 1000);
        return new Promise<TagResult | undefined>(resolve => (this.answer = resolve)).finally(() => clearTimeout(watchdog));
    }

    private startWorker(): Worker {
        const worker = new Worker(this.script);
        worker.on('message', (result: TagResult | undefined) => worker === this.worker && this.answer?.(result));
        worker.on('error', (error: Error) => this.giveUp(worker, error.message));
        worker.on('exit', () => this.giveUp(worker, 'it was stopped'));
        return worker;
    }

    /** The next request starts a new worker, and the editors send their texts again when they find them lost. */
    private giveUp(worker: Worker, cause: string): void {
        if (worker === this.worker) {
            this.worker = undefined;
            void worker.terminate();
            this.answer?.({ status: 'failed', reason: `not parsed, because the parser failed: ${cause}` });
        }
    }
}

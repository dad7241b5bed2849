import * as path from 'node:path';
import { Worker } from 'node:worker_threads';
import { EMPTY_LISTING } from '../../common/scan-protocol';
import type { ScanJob, ScanResult } from './scan-job';

/** Lists directories in a thread, side by side, so that neither a large nor a slow one holds up the backend. */
export class ScanWorkerClient {
    private worker: Worker | undefined;
    private readonly waiting = new Map<number, (listing: ScanResult) => void>();
    private lastId = 0;

    /** An application must bundle the worker under this name, beside its backend. */
    constructor(private readonly script: string = path.join(__dirname, 'scan-worker.js')) {}

    start(): Worker {
        return (this.worker ??= new Worker(this.script)
            .on('message', ({ id, listing }: { id: number; listing: ScanResult }) => this.answer(id, listing))
            .on('error', (error: Error) => {
                // The next job starts another.
                this.worker = undefined;
                [...this.waiting.keys()].forEach(id => this.answer(id, { ...EMPTY_LISTING, problem: error.message }));
            }));
    }

    run(job: ScanJob): Promise<ScanResult> {
        const id = ++this.lastId;
        this.start().postMessage({ id, job });
        return new Promise(resolve => this.waiting.set(id, resolve));
    }

    private answer(id: number, listing: ScanResult): void {
        this.waiting.get(id)?.(listing);
        this.waiting.delete(id);
    }
}

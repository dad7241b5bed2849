import { MAX_PARSE_SECONDS } from '@ecb/tags/lib/limits';
import { availableParallelism } from 'node:os';
import * as path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { JobResult, SourceFile, SourceJob, Task } from './source-job';

/** More files to a message cost less, and fewer spread better over the cores. */
const MAX_FILES_PER_JOB = 32;
const JOBS_PER_WORKER = 8;
/** How many results may wait for an earlier one, or for their reader. */
const JOBS_AHEAD = 64;
/** A parse that runs out of time says so itself. The pool waits a little longer, for what cannot. */
const GRACE_SECONDS = 10;

export interface PoolOptions {
    /** An application must bundle `source-worker.js` beside the code that uses the pool. */
    script?: string;
    size?: number;
    secondsPerJob?: number;
}

/** For the whole process. A quarter of a short run goes into optimizing the same code in each worker, and less inlining cuts that. */
export function tuneForBulkWork(): void {
    setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');
}

/** Parses files on all cores. A worker that crashes or gets stuck is replaced, and only the file that caused it fails. */
export class SourcePool {
    private readonly script: string;
    private readonly size: number;
    private readonly secondsPerJob: number;
    private readonly idle: Worker[] = [];
    private readonly waiting: (() => void)[] = [];
    private readonly all = new Set<Worker>();
    private busy = 0;

    constructor(options: PoolOptions = {}) {
        this.script = options.script ?? path.join(__dirname, 'source-worker.js');
        this.size = options.size ?? availableParallelism();
        this.secondsPerJob = options.secondsPerJob ?? MAX_PARSE_SECONDS + GRACE_SECONDS;
    }

    /** Gives results in the order of the files. */
    async *run(task: Task, files: SourceFile[]): AsyncGenerator<JobResult> {
        const step = Math.min(MAX_FILES_PER_JOB, Math.ceil(files.length / (this.size * JOBS_PER_WORKER)));
        const started: Promise<JobResult[]>[] = [];
        try {
            for (let next = 0; next < files.length || started.length > 0;) {
                for (; next < files.length && started.length < JOBS_AHEAD + this.size; next += step) {
                    started.push(this.runOrSplit({ task, files: files.slice(next, next + step) }));
                }
                yield* await (started.shift() as Promise<JobResult[]>);
            }
        } finally {
            await this.endWorkers();
        }
    }

    /** Gives results as they come, and takes a job only when a worker is about to be free. */
    async *runInAnyOrder(task: Task, jobs: Iterable<SourceFile[]>): AsyncGenerator<JobResult> {
        const running = new Map<number, Promise<[number, JobResult[]]>>();
        const takeOne = async (): Promise<JobResult[]> => {
            const [id, results] = await Promise.race(running.values());
            running.delete(id);
            return results;
        };
        try {
            let count = 0;
            for (const files of jobs) {
                const id = count++;
                running.set(
                    id,
                    this.runOrSplit({ task, files }).then(results => [id, results])
                );
                if (running.size > 2 * this.size) {
                    yield* await takeOne();
                }
            }
            while (running.size > 0) {
                yield* await takeOne();
            }
        } finally {
            await this.endWorkers();
        }
    }

    private async endWorkers(): Promise<void> {
        this.waiting.length = this.idle.length = 0;
        // A last result would take away the listener by which `terminate` learns of the end.
        await Promise.all(
            [...this.all].map(worker => worker.removeAllListeners('exit').removeAllListeners('message').terminate())
        );
    }

    private async runOrSplit(job: SourceJob): Promise<JobResult[]> {
        const result = await this.runOnWorker(job);
        if (typeof result !== 'string') {
            return [result];
        }
        if (job.files.length > 1) {
            return (await Promise.all(job.files.map(file => this.runOrSplit({ ...job, files: [file] })))).flat();
        }
        return [
            { output: new Uint8Array(), read: [], problems: [{ path: job.files[0].path, reason: result, isSkipped: false }] }
        ];
    }

    /** Gives the cause if the worker is lost. */
    private async runOnWorker(job: SourceJob): Promise<JobResult | string> {
        if (this.busy++ >= this.size) {
            await new Promise<void>(resolve => this.waiting.push(resolve));
        }
        const worker = this.idle.pop() ?? new Worker(this.script);
        this.all.add(worker);
        const result = await new Promise<JobResult | string>(resolve => {
            let cause = 'the parser ended';
            const timer = setTimeout(() => {
                cause = `not parsed within the limit of ${MAX_PARSE_SECONDS} seconds`;
                void worker.terminate();
            }, this.secondsPerJob * 1000).unref();
            const finish = (outcome: JobResult | string): void => {
                clearTimeout(timer);
                ['message', 'error', 'exit'].forEach(event => worker.removeAllListeners(event));
                resolve(outcome);
            };
            worker.on('message', finish);
            worker.on('error', (error: Error) => (cause = `not parsed, because the parser failed: ${error.message}`));
            worker.on('exit', () => finish(cause));
            worker.postMessage(job);
        });
        if (typeof result === 'string') {
            this.all.delete(worker);
        } else {
            this.idle.push(worker);
        }
        this.busy--;
        this.waiting.shift()?.();
        return result;
    }
}

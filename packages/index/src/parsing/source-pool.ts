import { availableParallelism } from 'node:os';
import * as path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { JobResult, SourceFile, SourceJob, Task } from './source-job';
import { PoolOptions, WorkerPool } from './worker-pool';

/** More files to a message cost less, and fewer spread better over the cores. */
const MAX_FILES_PER_JOB = 32;
const JOBS_PER_WORKER = 8;
/** How many results may wait for an earlier one, or for their reader. */
const JOBS_AHEAD = 64;

/** For the whole process. A quarter of a short run goes into optimizing the same code in each worker, and less inlining cuts that. */
export function tuneForBulkWork(): void {
    setFlagsFromString('--max-inlined-bytecode-size-cumulative=150');
}

/** Parses files on all cores. A worker that crashes or gets stuck is replaced, and only the file that caused it fails. */
export class SourcePool {
    private readonly workers: WorkerPool<SourceJob, JobResult>;
    private readonly size: number;

    constructor(options: Partial<PoolOptions> = {}) {
        this.size = options.size ?? availableParallelism();
        // An application must bundle the script beside the code that uses the pool.
        this.workers = new WorkerPool({ script: path.join(__dirname, 'source-worker.js'), ...options, size: this.size });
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
            await this.workers.end();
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
            await this.workers.end();
        }
    }

    private async runOrSplit(job: SourceJob): Promise<JobResult[]> {
        const result = await this.workers.run(job);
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
}

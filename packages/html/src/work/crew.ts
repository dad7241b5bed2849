import { WorkerPool } from '@ecb/index';
import * as path from 'node:path';
import { emptyOutcome, Job, Outcome, plainNotice } from './jobs';
import { SitePlan } from './site';

/** More files to a message cost less, and fewer spread better over the cores. */
const MAX_BYTES_PER_JOB = 200_000;
const JOBS_PER_THREAD = 12;
/** A file costs as much time as this many more bytes would. */
const BYTES_PER_FILE = 2000;
/** How many outcomes may wait for an earlier one. */
const JOBS_AHEAD = 32;
/** The jobs that parse nothing cannot get stuck, but may be large. */
const SECONDS_FOR_LISTS = 3600;
/** Most of what a page needs is garbage before this is full. */
const YOUNG_HEAP_MB = 96;

export interface CrewOptions {
    script: string;
    size: number;
    signal?: AbortSignal;
}

/** The threads of one export. A file that crashes or stalls its thread gets a plain page. */
export class Crew {
    private readonly pool: WorkerPool<Job, Outcome>;
    /** By a file's path, the thread that may still have its tags. */
    private readonly threads = new Map<string, number>();

    constructor(
        private readonly plan: SitePlan,
        private readonly options: CrewOptions
    ) {
        const { script, size } = options;
        const resourceLimits = { maxYoungGenerationSizeMb: YOUNG_HEAP_MB };
        this.pool = new WorkerPool({ script, size, workerOptions: { workerData: plan, resourceLimits } });
    }

    /** Neighbours stay together, since they need the same headers. */
    batchesOf<T>(files: readonly T[], sizeOf: (file: T) => number): T[][] {
        const total = files.reduce((sum, file) => sum + sizeOf(file) + BYTES_PER_FILE, 0);
        const limit = Math.min(MAX_BYTES_PER_JOB, total / (this.options.size * JOBS_PER_THREAD));
        const batches: T[][] = [];
        let bytes = Infinity;
        for (const file of files) {
            if (bytes >= limit) {
                batches.push([]);
                bytes = 0;
            }
            batches[batches.length - 1].push(file);
            bytes += sizeOf(file) + BYTES_PER_FILE;
        }
        return batches;
    }

    /** Hands over the outcomes in the order of the jobs. */
    async run(jobs: readonly Job[], take: (outcome: Outcome) => void, onDone: (count: number) => void): Promise<void> {
        const started: Promise<Outcome[]>[] = [];
        for (let next = 0, done = 0; done < jobs.length; onDone(++done)) {
            this.options.signal?.throwIfAborted();
            for (; next < jobs.length && started.length < JOBS_AHEAD + this.options.size; next++) {
                started.push(this.runOrSplit(jobs[next]));
            }
            const outcomes = await this.unlessAborted(started.shift() as Promise<Outcome[]>);
            const failure = outcomes.find(outcome => outcome.failure)?.failure;
            if (failure) {
                throw new Error(failure);
            }
            outcomes.forEach(take);
        }
    }

    end(): Promise<void> {
        return this.pool.end();
    }

    /** A race with a promise that never settles would keep each outcome in memory. */
    private unlessAborted<T>(work: Promise<T>): Promise<T> {
        const { signal } = this.options;
        return new Promise((resolve, reject) => {
            const abort = (): void => reject(signal?.reason as Error);
            signal?.addEventListener('abort', abort);
            void work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
        });
    }

    private async runOrSplit(job: Job): Promise<Outcome[]> {
        const outcome = await this.pool.run(
            job,
            'files' in job ? { thread: this.threads.get(job.files[0].path) } : { seconds: SECONDS_FOR_LISTS }
        );
        if (typeof outcome !== 'string') {
            outcome.surveys.forEach(({ file }) => this.threads.set(file.path, outcome.thread));
            return [outcome];
        }
        if (!('files' in job)) {
            return [{ ...emptyOutcome(), failure: `a list of the site could not be written: ${outcome.replace(/^.*?: /, '')}` }];
        }
        const only = (file: object): Job => ({ ...job, files: [file] }) as Job;
        if (job.files.length > 1) {
            return (await Promise.all(job.files.map(file => this.runOrSplit(only(file))))).flat();
        }
        const file = path.join(this.plan.root, job.files[0].path);
        if (job.files[0].isPlain) {
            return [{ ...emptyOutcome(), problems: [`${file}: ${outcome}`] }];
        }
        const plain = await this.runOrSplit(only({ ...job.files[0], isPlain: true }));
        return [{ ...emptyOutcome(), notices: [plainNotice(file, outcome)] }, ...plain];
    }
}

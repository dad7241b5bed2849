import { PARSER_SECONDS, whyNotParsed } from '@ecb/index';
import { inOrder, isolatingFaults, Supervisor, thread } from '@ecb/workers';
import * as path from 'node:path';
import { emptyOutcome, Job, Outcome, plainNotice } from './jobs';
import { SitePlan } from './site';

/** Large jobs need fewer messages, and small jobs spread better over the cores. */
const MAX_BYTES_PER_JOB = 200_000;
const JOBS_PER_THREAD = 12;
/** A file costs as much time as this many more bytes would. */
const BYTES_PER_FILE = 2000;
/** How many outcomes may wait for an earlier one. */
const JOBS_AHEAD = 32;
/** The jobs that parse nothing cannot get stuck, but may be large. */
const SECONDS_FOR_LISTS = 3600;
/** With a young heap this large, most of what a page needs is already garbage when the collector first runs. */
const YOUNG_HEAP_MB = 96;

export interface CrewOptions {
    script: string;
    size: number;
    signal?: AbortSignal;
}

/** The threads of one export. A file that crashes or stalls its thread gets a plain page. */
export class Crew {
    private readonly pool: Supervisor<{ run: (job: Job) => Outcome }>;
    /** By a file's path, the thread that may still have its tags. */
    private readonly threads = new Map<string, number>();

    constructor(
        private readonly plan: SitePlan,
        private readonly options: CrewOptions
    ) {
        const { script, size, signal } = options;
        const resourceLimits = { maxYoungGenerationSizeMb: YOUNG_HEAP_MB };
        const launch = thread(script, { workerData: plan, resourceLimits });
        this.pool = new Supervisor({ name: 'the parser', launch, size, seconds: PARSER_SECONDS });
        signal?.addEventListener('abort', () => void this.end());
    }

    /** Cuts files into jobs. Neighbouring files stay together, because they need the same headers. */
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
        const { size, signal } = this.options;
        let done = 0;
        try {
            signal?.throwIfAborted();
            for await (const outcomes of inOrder(jobs, JOBS_AHEAD + size, job => this.runJob(job))) {
                const failure = outcomes.find(outcome => outcome.failure)?.failure;
                if (failure) {
                    throw new Error(failure);
                }
                outcomes.forEach(take);
                onDone(++done);
                signal?.throwIfAborted();
            }
        } catch (error) {
            throw signal?.aborted ? signal.reason : error;
        }
    }

    end(): Promise<void> {
        return this.pool.stop();
    }

    private async runJob(job: Job): Promise<Outcome[]> {
        if (!('files' in job)) {
            const failed = ({ message }: Error): Outcome => ({
                ...emptyOutcome(),
                failure: `a list of the site could not be written: ${message.replace(/^.*?: /, '')}`
            });
            return [await this.pool.call('run', job, { seconds: SECONDS_FOR_LISTS }).catch(failed)];
        }
        const run = async (files: { path: string; isPlain?: boolean }[]): Promise<Outcome> => {
            const outcome = await this.pool.call('run', { ...job, files } as Job, { prefers: this.threads.get(files[0].path) });
            outcome.surveys.forEach(({ file }) => this.threads.set(file.path, outcome.thread));
            return outcome;
        };
        return isolatingFaults(job.files, run, async (order, failure) => {
            const [file, cause] = [path.join(this.plan.root, order.path), whyNotParsed(failure)];
            if (order.isPlain) {
                return [{ ...emptyOutcome(), problems: [`${file}: ${cause}`] }];
            }
            const plain = await this.runJob({ ...job, files: [{ ...order, isPlain: true }] } as Job);
            return [{ ...emptyOutcome(), notices: [plainNotice(file, cause)] }, ...plain];
        });
    }
}

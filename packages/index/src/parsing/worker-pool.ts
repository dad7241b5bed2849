import { MAX_PARSE_SECONDS } from '@ecb/tags/lib/model/limits';
import { Worker, WorkerOptions } from 'node:worker_threads';

/** A parse that runs out of time says so itself. The pool waits a little longer, for what cannot. */
const GRACE_SECONDS = 10;

export interface PoolOptions {
    script: string;
    size: number;
    secondsPerJob?: number;
    workerOptions?: WorkerOptions;
}

export interface JobHints {
    seconds?: number;
    /** The id of a thread that already has what the job needs. It takes the job before earlier ones. */
    thread?: number;
}

/** Threads that answer each message with one. One that crashes or gets stuck is replaced. */
export class WorkerPool<Job, Result extends object> {
    private readonly idle: Worker[] = [];
    private readonly waiting: { start: (worker: Worker | undefined) => void; thread?: number }[] = [];
    private readonly all = new Set<Worker>();
    private busy = 0;

    constructor(private readonly options: PoolOptions) {}

    /** Gives the cause if the worker is lost. */
    async run(
        job: Job,
        { seconds = this.options.secondsPerJob ?? MAX_PARSE_SECONDS + GRACE_SECONDS, thread }: JobHints = {}
    ): Promise<Result | string> {
        const { script, size, workerOptions } = this.options;
        const free =
            this.busy++ < size
                ? this.idle.pop()
                : await new Promise<Worker | undefined>(start => this.waiting.push({ start, thread }));
        const worker = free ?? new Worker(script, workerOptions);
        this.all.add(worker);
        const result = await new Promise<Result | string>(resolve => {
            let cause = 'the parser ended';
            const timer = setTimeout(() => {
                cause = `not parsed within the limit of ${MAX_PARSE_SECONDS} seconds`;
                void worker.terminate();
            }, seconds * 1000).unref();
            const finish = (outcome: Result | string): void => {
                clearTimeout(timer);
                ['message', 'error', 'exit'].forEach(event => worker.removeAllListeners(event));
                resolve(outcome);
            };
            worker.on('message', finish);
            worker.on('error', (error: Error) => (cause = `not parsed, because the parser failed: ${error.message}`));
            worker.on('exit', () => finish(cause));
            worker.postMessage(job);
        });
        this.release(worker, typeof result === 'string');
        return result;
    }

    private release(worker: Worker, isLost: boolean): void {
        this.busy--;
        const [next] = this.waiting.splice(
            Math.max(
                0,
                this.waiting.findIndex(({ thread }) => thread === worker.threadId)
            ),
            1
        );
        if (isLost) {
            this.all.delete(worker);
        } else if (!next) {
            this.idle.push(worker);
        }
        next?.start(isLost ? undefined : worker);
    }

    /** The jobs that are left never get an answer. */
    async end(): Promise<void> {
        this.waiting.length = this.idle.length = 0;
        // A last result would take away the listener by which `terminate` learns of the end.
        await Promise.all(
            [...this.all].map(worker => worker.removeAllListeners('exit').removeAllListeners('message').terminate())
        );
    }
}

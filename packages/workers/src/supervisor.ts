import { CallOptions, Deadlines, InputOf, Methods, PartOf, ResultOf, WorkerFailure, Workers } from './calls';
import { Launcher } from './launchers';
import { INTERRUPTED, RunningWorker } from './running-worker';

export interface SupervisorOptions extends Deadlines {
    /** The subject of a failure's message, such as `the parser`. */
    name: string;
    launch: Launcher;
    /**
     * With a size, that many workers take one call each, and further calls wait. A crash then fails only the call that caused it.
     * Without a size, one worker takes all calls at once.
     */
    size?: number;
    /** It is called for each new worker before that gets a call, so that `tell` can bring the worker up to date. */
    onStart?: () => void;
}

interface WaitingCall {
    prefers: number | undefined;
    runOn(worker: RunningWorker): void;
    reject(error: unknown): void;
}

/** Starts workers when they are needed, passes calls to them, and replaces one that crashes or gets stuck. Every call settles. */
export class Supervisor<Api extends Methods> implements Workers<Api> {
    /** Each stays here until it has really ended. */
    private readonly workers = new Set<RunningWorker>();
    private waiting: WaitingCall[] = [];

    constructor(private readonly options: SupervisorOptions) {}

    async call<Name extends keyof Api & string>(
        method: Name,
        input: InputOf<Api[Name]>,
        options: CallOptions<PartOf<Api[Name]>> = {}
    ): Promise<ResultOf<Api[Name]>> {
        const { signal, prefers, seconds = this.options.seconds, cancelSeconds = this.options.cancelSeconds } = options;
        signal?.throwIfAborted();
        let leaveQueue = (): void => undefined;
        const result = new Promise((resolve, reject) => {
            const runOn = (worker: RunningWorker): void =>
                void worker.run(method, input, { ...(options as CallOptions), seconds, cancelSeconds }).then(resolve, reject);
            const call = { prefers, runOn, reject };
            leaveQueue = () => this.reject(call, signal?.reason);
            this.waiting.push(call);
        });
        signal?.addEventListener('abort', leaveQueue);
        this.dispatch();
        try {
            const value = await result.finally(() => this.dispatch());
            signal?.throwIfAborted();
            return value as ResultOf<Api[Name]>;
        } catch (error) {
            signal?.throwIfAborted();
            if (error === INTERRUPTED) {
                return await this.call(method, input, options);
            }
            throw error;
        } finally {
            signal?.removeEventListener('abort', leaveQueue);
        }
    }

    tell<Name extends keyof Api & string>(method: Name, input: InputOf<Api[Name]>): void {
        this.living.forEach(worker => worker.tell(method, input));
    }

    /** Starts a worker before it is needed, which saves the first call that wait. */
    prepare(): void {
        if (this.living.length === 0) {
            this.start();
        }
    }

    async stop(): Promise<void> {
        this.waiting.forEach(call => this.reject(call, new WorkerFailure('stopped', `${this.options.name} was stopped`)));
        this.workers.forEach(worker => worker.giveUp('stopped', 'was stopped'));
        await Promise.all([...this.workers].map(worker => worker.ended));
    }

    private get living(): RunningWorker[] {
        return [...this.workers].filter(worker => !worker.failure);
    }

    /** Does nothing if a worker has already taken the call. */
    private reject(call: WaitingCall, error: unknown): void {
        if (this.waiting.includes(call)) {
            this.waiting = this.waiting.filter(each => each !== call);
            call.reject(error);
        }
    }

    private dispatch(): void {
        const { size } = this.options;
        while (this.waiting.length > 0) {
            const { living } = this;
            const free = living.find(worker => size === undefined || worker.load === 0);
            if (!free && living.length === size) {
                return;
            }
            const worker = free ?? this.start();
            const preferring = this.waiting.findIndex(({ prefers }) => prefers !== undefined && prefers === worker.id);
            this.waiting.splice(Math.max(0, preferring), 1)[0].runOn(worker);
        }
    }

    private start(): RunningWorker {
        const worker = new RunningWorker(this.options.name, this.options.launch);
        this.workers.add(worker);
        void worker.ended.then(() => this.workers.delete(worker));
        this.options.onStart?.();
        return worker;
    }
}

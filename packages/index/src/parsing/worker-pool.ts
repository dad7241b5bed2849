import { MAX_PARSE_SECONDS } from '@ecb/tags/lib/model/limits';
import { Launcher, serve, Supervisor, thread, WorkerFailure } from '@ecb/workers';
import { WorkerOptions } from 'node:worker_threads';

/** A parser that runs out of time says so itself, with a better message. A supervisor waits a little longer, for one that cannot. */
export const PARSER_SECONDS = MAX_PARSE_SECONDS + 10;

/** The reason that a user gets for a file whose parser was lost. */
export function whyNotParsed({ kind, message }: WorkerFailure): string {
    return kind === 'late' ? `not parsed within the limit of ${MAX_PARSE_SECONDS} seconds` : `not parsed, because ${message}`;
}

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

/** A supervisor of threads whose script answers each message with one message. ECB's own threads use `Supervisor` directly. */
export class WorkerPool<Job, Result extends object> {
    private readonly threads: Supervisor<{ run: (job: unknown) => unknown }>;

    constructor({ script, size, secondsPerJob: seconds = PARSER_SECONDS, workerOptions }: PoolOptions) {
        this.threads = new Supervisor({ name: 'the parser', launch: withoutRpc(thread(script, workerOptions)), size, seconds });
    }

    /** Gives the cause as a string if the thread is lost. */
    run(job: Job, { seconds, thread: prefers }: JobHints = {}): Promise<Result | string> {
        return (this.threads.call('run', job, { seconds, prefers }) as Promise<Result>).catch(whyNotParsed);
    }

    end(): Promise<void> {
        return this.threads.stop();
    }
}

/** Speaks the supervisor's protocol on behalf of a script that does not. */
function withoutRpc(launch: Launcher): Launcher {
    return (postMessage, onEnd) => {
        let answer: (result: unknown) => void;
        const plain = launch(result => answer?.(result), onEnd);
        const peer = { ...plain };
        const run = (job: unknown): Promise<unknown> => new Promise(resolve => ((answer = resolve), plain.post(job)));
        serve({ run }, { port: { postMessage, on: (_, listener) => (peer.post = listener) } });
        return peer;
    };
}

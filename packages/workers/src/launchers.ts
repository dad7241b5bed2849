import { fork } from 'node:child_process';
import { Worker, WorkerOptions } from 'node:worker_threads';

/** A running thread or process. An idle one does not keep the program alive. */
export interface Peer {
    id?: number;
    post(message: unknown): void;
    kill(): void;
}

/** Starts a worker. `onEnd` gets the cause of its end, whether or not that was asked for. */
export type Launcher = (onMessage: (message: unknown) => void, onEnd: (cause: string) => void) => Peer;

export function thread(script: string, options?: WorkerOptions): Launcher {
    return (onMessage, onEnd) => {
        let cause = 'it ended unexpectedly';
        const worker = new Worker(script, options)
            .on('message', onMessage)
            .on('error', (error: Error) => (cause = error.message))
            .on('exit', () => onEnd(cause));
        worker.unref();
        return { id: worker.threadId, post: message => worker.postMessage(message), kill: () => void worker.terminate() };
    };
}

/** A process starts more slowly than a thread, but it can safely be killed, or crash, in native code such as SQLite. */
export function childProcess(script: string): Launcher {
    return (onMessage, onEnd) => {
        const child = fork(script, { execArgv: [], serialization: 'advanced', stdio: ['ignore', 'ignore', 'inherit', 'ipc'] })
            .on('message', onMessage)
            // Only a process that could not be started has no id. Any other error is followed by its end.
            .on('error', error => child.pid === undefined && onEnd(error.message))
            .on('exit', (code, signal) => onEnd(signal ? `it was ended by ${signal}` : `it ended with the status ${code}`));
        child.unref();
        child.channel?.unref();
        return {
            id: child.pid,
            post: message => void (child.connected && child.send(message as object)),
            kill: () => (child.ref(), void child.kill('SIGKILL'))
        };
    };
}

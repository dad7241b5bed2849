import { createBirpc } from 'birpc';
import { parentPort } from 'node:worker_threads';
import { Methods, ToSupervisor, ToWorker } from './calls';
import { describeError } from './describe-error';

/** The time that the calls of a process have to tidy up after its parent has died. */
const ORPHAN_MS = 2000;

/** One end of a connection. A thread's `parentPort` is one. */
export interface Port {
    postMessage(message: unknown): void;
    on(event: 'message', listener: (message: unknown) => void): unknown;
}

export interface ServeOptions {
    /** Whether an error may have left the worker in a bad state, so that it must be replaced. */
    isFatal?: (error: unknown) => boolean;
    port?: Port;
}

/** Answers the calls of the supervisor that has started this thread or process. */
export function serve(methods: Methods, { isFatal = hasBrokenWasm, port = parentPort ?? undefined }: ServeOptions = {}): void {
    const running = new Map<number, AbortController>();
    const run = async (id: number, method: string, input: unknown): Promise<unknown> => {
        const { signal } = running.set(id, new AbortController()).get(id)!;
        try {
            return await methods[method](input as never, { signal, send: part => void supervisor.part(id, part) });
        } catch (error) {
            if (isFatal(error)) {
                void supervisor.crash(describeError(error));
            }
            // The cause stays behind, because it may hold values that cannot be copied.
            // eslint-disable-next-line preserve-caught-error
            throw new Error(describeError(error));
        } finally {
            running.delete(id);
        }
    };
    const parent = port ?? parentProcess(() => running.forEach(call => call.abort()));
    const supervisor = createBirpc<ToSupervisor, ToWorker>(
        { run, cancel: id => running.get(id)?.abort() },
        {
            post: message => void parent.postMessage(message),
            on: listener => void parent.on('message', listener),
            eventNames: ['part', 'crash']
        }
    );
}

function parentProcess(onGone: () => void): Port {
    process.on('disconnect', () => {
        onGone();
        setTimeout(() => process.exit(), ORPHAN_MS).unref();
    });
    return {
        // The callback takes the error of a message that is sent after the parent has died.
        postMessage: message => process.send?.(message, undefined, undefined, () => undefined),
        on: (event, listener) => process.on(event, listener)
    };
}

/** A parser in WebAssembly that has run out of memory can parse nothing more. */
function hasBrokenWasm(error: unknown): boolean {
    return error instanceof Error && error.cause instanceof WebAssembly.RuntimeError;
}

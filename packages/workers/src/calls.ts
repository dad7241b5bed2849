/** What a method gets beside its input. A method with a long answer passes that to `send`, part by part. */
export interface Call<Part = never> {
    signal: AbortSignal;
    send: (part: Part) => void;
}

/** The methods of a worker by name. Inputs, parts and results must be data that `structuredClone` can copy. */
export type Methods = Record<string, (input: never, call: Call<unknown>) => unknown>;

export type InputOf<Method> = Method extends (input: infer Input, call: never) => unknown ? Input : never;
export type PartOf<Method> = Method extends (input: never, call: Call<infer Part>) => unknown ? Part : never;
export type ResultOf<Method> = Method extends (input: never, call: never) => infer Result ? Awaited<Result> : never;

/** How long the supervisor waits for a worker before it replaces it. */
export interface Deadlines {
    /** The longest time for which a call may give neither its result nor a part. It counts from when a worker takes the call. */
    seconds: number;
    /** The time that a cancelled call has to end. Without it, only `seconds` applies. */
    cancelSeconds?: number;
}

export interface CallOptions<Part = unknown> extends Partial<Deadlines> {
    /** A cancelled call rejects with the signal's reason, once its work has ended. */
    signal?: AbortSignal;
    onPart?: (part: Part) => void;
    /** The id of a thread that already has what the call needs. That thread takes it before calls that have waited longer. */
    prefers?: number;
}

/** Calls the methods of a worker, wherever that runs. */
export interface Workers<Api extends Methods> {
    call<Name extends keyof Api & string>(
        method: Name,
        input: InputOf<Api[Name]>,
        options?: CallOptions<PartOf<Api[Name]>>
    ): Promise<ResultOf<Api[Name]>>;
    /** Calls a method in each worker that is running, and starts none. Later calls see its effect. */
    tell<Name extends keyof Api & string>(method: Name, input: InputOf<Api[Name]>): void;
    /** Ends the workers, and fails the calls that are left. A later call starts a new worker. */
    stop(): Promise<void>;
}

/** The one way in which a call fails if its worker is lost. An error that a method throws arrives as a plain `Error`. */
export class WorkerFailure extends Error {
    constructor(
        readonly kind: 'crashed' | 'late' | 'stopped',
        message: string
    ) {
        super(message);
    }
}

/** The two directions of the RPC between a supervisor and a worker. `id` tells the calls of one worker apart. */
export interface ToWorker {
    run(id: number, method: string, input: unknown): Promise<unknown>;
    cancel(id: number): void;
}
export interface ToSupervisor {
    part(id: number, part: unknown): void;
    crash(cause: string): void;
}

import { BirpcReturn, createBirpc } from 'birpc';
import { CallOptions, Deadlines, ToSupervisor, ToWorker, WorkerFailure } from './calls';
import { Launcher, Peer } from './launchers';

/** Rejects a call whose worker was replaced because of another call. The supervisor makes that call again. */
export const INTERRUPTED = new Error('Another call was stuck.');

/** One thread or process, from its start to its end, and the deadlines of the calls that it is running. */
export class RunningWorker {
    readonly ended: Promise<void>;
    readonly id: number | undefined;
    /** It is set as soon as the worker is given up, which may be before it has ended. */
    failure: WorkerFailure | undefined;

    private readonly peer: Peer;
    private readonly rpc: BirpcReturn<ToWorker, ToSupervisor>;
    private readonly partListeners = new Map<number, (part: unknown) => void>();
    private callCount = 0;
    private stuckCall: number | undefined;

    constructor(
        private readonly name: string,
        launch: Launcher
    ) {
        let receive: (message: unknown) => void;
        let markEnded: () => void;
        this.ended = new Promise(resolve => (markEnded = resolve));
        this.rpc = createBirpc<ToWorker, ToSupervisor>(
            { part: (id, part) => this.partListeners.get(id)?.(part), crash: cause => this.crash(cause) },
            {
                post: message => void this.peer.post(message),
                on: listener => void (receive = listener),
                eventNames: ['cancel'],
                timeout: -1
            }
        );
        this.peer = launch(
            message => receive(message),
            cause => (this.crash(cause), markEnded())
        );
        this.id = this.peer.id;
    }

    /** The number of calls that it is running. */
    get load(): number {
        return this.partListeners.size;
    }

    async run(method: string, input: unknown, options: CallOptions & Deadlines): Promise<unknown> {
        const { seconds, cancelSeconds, signal, onPart } = options;
        const id = this.callCount++;
        const giveUpAfter = (limit: number, fault: string): NodeJS.Timeout =>
            setTimeout(() => this.giveUp('late', fault, id), limit * 1000);
        const timers = [giveUpAfter(seconds, `gave no answer in ${seconds} seconds`)];
        const cancel = (): void => {
            this.rpc.cancel(id).catch(() => undefined);
            timers.push(...(cancelSeconds === undefined ? [] : [giveUpAfter(cancelSeconds, 'was stuck in cancelled work')]));
        };
        let hasSentParts = false;
        let listenerFault: { error: unknown } | undefined;
        signal?.addEventListener('abort', cancel);
        this.partListeners.set(id, part => {
            hasSentParts = true;
            timers[0].refresh();
            try {
                if (!listenerFault) {
                    onPart?.(part);
                }
            } catch (error) {
                // The caller has missed a part, so the call must not end as a success.
                listenerFault = { error };
                cancel();
            }
        });
        try {
            const result = await this.rpc.run(id, method, input);
            if (listenerFault) {
                throw listenerFault.error;
            }
            return result;
        } catch (error) {
            // A call that has sent parts cannot be made again, because its caller would get them twice.
            const isInnocent = this.stuckCall !== undefined && this.stuckCall !== id && !hasSentParts;
            throw isInnocent ? INTERRUPTED : (listenerFault?.error ?? this.failure ?? error);
        } finally {
            timers.forEach(clearTimeout);
            signal?.removeEventListener('abort', cancel);
            this.partListeners.delete(id);
        }
    }

    /** If the method fails, the worker's state is unknown, and so it is replaced. */
    tell(method: string, input: unknown): void {
        this.rpc.run(this.callCount++, method, input).catch((error: Error) => this.crash(error.message));
    }

    /** Kills the worker, and fails its calls. Only the first cause counts. */
    giveUp(kind: WorkerFailure['kind'], fault: string, stuckCall?: number): void {
        if (!this.failure) {
            this.failure = new WorkerFailure(kind, `${this.name} ${fault}`);
            this.stuckCall = stuckCall;
            this.rpc.$close();
            this.peer.kill();
        }
    }

    private crash(cause: string): void {
        this.giveUp('crashed', `failed: ${cause}`);
    }
}

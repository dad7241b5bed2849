import { CallOptions, Methods, Workers } from './calls';

/**
 * Runs a worker's methods in the calling thread, without deadlines. It suits a command that has nothing else to do meanwhile,
 * and would only lose the time that a process takes to start. `load` is called for the first call.
 */
export function inThisThread<Api extends Methods>(load: () => Promise<Api>, onStart?: () => void): Workers<Api> {
    let loading: Promise<Api> | undefined;
    const call = async (method: string, input: unknown, options: CallOptions<never> = {}): Promise<never> => {
        const { signal = new AbortController().signal, onPart } = options;
        if (!loading) {
            loading = load();
            onStart?.();
        }
        const methods = await loading;
        signal.throwIfAborted();
        const result = await methods[method](input as never, { signal, send: part => onPart?.(part as never) });
        signal.throwIfAborted();
        return result as never;
    };
    return { call, tell: (method, input) => void (loading && call(method, input)), stop: async () => undefined };
}

import { Context, createContext, Script } from 'node:vm';

const CALL = new Script('work()');
let context: Context | undefined;

/** The message has no subject, as in "ran past the limit", so that the caller can put one before it. */
export class TimeLimitError extends Error {
    override readonly name = 'TimeLimitError';
}

/**
 * Runs synchronous work with a user's regexp or glob, which could take years, and throws `TimeLimitError` if it takes too long.
 * The time limit of a script is the only thing that can interrupt a regexp without ending its thread.
 */
export function withinSeconds<T>(seconds: number, work: () => T): T {
    const scope = (context ??= createContext());
    try {
        return CALL.runInContext(Object.assign(scope, { work }), { timeout: Math.ceil(seconds * 1000) }) as T;
    } catch (error) {
        const isLate = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
        throw isLate ? new TimeLimitError(`ran past the limit of ${seconds} seconds`) : error;
    } finally {
        scope.work = undefined;
    }
}

import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 10;

let lastPause = 0;

/** Lets messages through now and then, of which one may cancel work that has nothing to report for a long time. */
export async function pause(signal?: AbortSignal): Promise<void> {
    if (performance.now() > lastPause + SLICE_MS) {
        await setImmediate();
        lastPause = performance.now();
    }
    signal?.throwIfAborted();
}

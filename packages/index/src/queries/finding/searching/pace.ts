import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 10;

/** Lets a long search hear of its cancellation, and of the next question. */
export class Pace {
    private sliceEnd = performance.now() + SLICE_MS;

    constructor(private readonly signal?: AbortSignal) {}

    async breathe(): Promise<void> {
        if (performance.now() > this.sliceEnd) {
            await setImmediate();
            this.signal?.throwIfAborted();
            this.sliceEnd = performance.now() + SLICE_MS;
        }
    }
}

import { Steps } from '@ecb/engine/lib/markdown/markdown-node';

const SLICE_MS = 12;

/** Runs a job in short slices, between which the page can draw and take input. It gives nothing if the job is aborted. */
export async function runSteps<Result>(steps: Steps<Result>, signal: AbortSignal): Promise<Result | undefined> {
    for (let pauseAt = performance.now() + SLICE_MS; !signal.aborted;) {
        const step = steps.next();
        if (step.done) {
            return step.value;
        }
        if (performance.now() > pauseAt) {
            await new Promise(resolve => setTimeout(resolve));
            pauseAt = performance.now() + SLICE_MS;
        }
    }
    return undefined;
}

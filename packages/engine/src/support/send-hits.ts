import { setImmediate } from 'node:timers/promises';
import { HitsPart } from '../model/answer';

/** The size of a batch is limited, because the page handles each message in one task, which must stay short. */
const MAX_BATCH_HITS = 3000;
/** How long a search may work before it reads its messages, of which one may cancel it. */
const SLICE_MS = 10;

/**
 * Sends the first matches at once, and later ones in batches at an interval. `files` should yield for each file that it reads,
 * also without matches, so that it can be stopped.
 */
export async function sendHits(
    files: AsyncIterable<HitsPart | undefined>,
    { signal, send }: { signal: AbortSignal; send: (parts: HitsPart[]) => void },
    intervalMs = 50
): Promise<void> {
    const batch: HitsPart[] = [];
    let room = 1;
    let sliceEnd = 0;
    const flush = (): void => {
        if (batch.length > 0) {
            send(batch.splice(0));
            room = MAX_BATCH_HITS;
        }
    };
    const timer = setInterval(flush, intervalMs);
    try {
        for await (const file of files) {
            for (let from = 0; file && from < file.hits.length; from += MAX_BATCH_HITS) {
                const hits = file.hits.slice(from, from + MAX_BATCH_HITS);
                batch.push({ ...file, hits, continues: from + hits.length < file.hits.length });
                if ((room -= hits.length) <= 0) {
                    flush();
                }
            }
            if (performance.now() > sliceEnd) {
                await setImmediate();
                sliceEnd = performance.now() + SLICE_MS;
            }
            signal.throwIfAborted();
        }
    } finally {
        clearInterval(timer);
        flush();
    }
}

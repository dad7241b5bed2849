import { warmUp } from '@ecb/core/lib/node/tags/warm-up';
import { describeError } from '@ecb/index';
import { languageById, literalsOf, SourceText } from '@ecb/tags';
import { setImmediate } from 'node:timers/promises';
import { parentPort } from 'node:worker_threads';
import { HitsPart, SearchRequest } from '../common/search-protocol';
import { FileSearch } from './file-search';
import { FromSearcher, Job, ToSearcher } from './search-messages';

const BATCH_MS = 250;
/** The page takes a message in within one task. */
const MAX_BATCH_HITS = 3000;

const running = new Map<number, AbortController>();

function send(message: FromSearcher): void {
    parentPort?.postMessage(message);
}

/** The first hits go at once, and later ones in batches. */
async function search(searchId: number, request: SearchRequest): Promise<string[]> {
    const controller = new AbortController();
    const files = new FileSearch(request);
    const batch: HitsPart[] = [];
    let room = 1;
    const flush = (): void => {
        if (batch.length > 0) {
            send({ searchId, parts: batch.splice(0) });
            room = MAX_BATCH_HITS;
        }
    };
    const timer = setInterval(flush, BATCH_MS);
    running.set(searchId, controller);
    try {
        for await (const found of files.run(controller.signal)) {
            for (let from = 0; found && from < found.hits.length; from += MAX_BATCH_HITS) {
                const hits = found.hits.slice(from, from + MAX_BATCH_HITS);
                batch.push({ ...found, hits, continues: from + hits.length < found.hits.length });
                if ((room -= hits.length) <= 0) {
                    flush();
                }
            }
            await setImmediate();
            if (controller.signal.aborted) {
                break;
            }
        }
        return files.problems;
    } finally {
        clearInterval(timer);
        flush();
        controller.abort();
        running.delete(searchId);
    }
}

async function perform(job: Job): Promise<unknown> {
    if ('request' in job) {
        return search(job.searchId, job.request);
    }
    const language = languageById(job.languageId);
    return language ? literalsOf(new SourceText(job.text), language) : [];
}

function fail(id: number, error: unknown): void {
    send({ id, failure: describeError(error) });
    // A parser that has run out of memory can parse nothing more.
    if (error instanceof Error && error.cause instanceof WebAssembly.RuntimeError) {
        process.exit();
    }
}

parentPort?.on('message', (message: ToSearcher) => {
    if ('cancel' in message) {
        running.get(message.cancel)?.abort();
    } else {
        const { id, job } = message;
        perform(job).then(
            answer => send({ id, answer }),
            error => fail(id, error)
        );
    }
});
void warmUp();

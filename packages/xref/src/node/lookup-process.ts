import * as Index from '@ecb/index';
import { setImmediate } from 'node:timers/promises';
import { Question, Search } from '../common/index-protocol';
import { FromLookup, ToLookup } from './process-messages';

const BATCH_MS = 50;

const { analyse, completionsAt, counterpartsAt, definitionsAt, definitionsNamed, excerptOf, includeTargets } = Index;
const { inheritedBy, namesHolding, namesLike, placeOf, relatedTo, subjectsAt, symbolsLike, typeAt, typesWritten } = Index;
// prettier-ignore
const QUESTIONS: Record<Question, (lookup: Index.Lookup, ...args: never[]) => Promise<unknown>> = {
    analyse, completionsAt, counterpartsAt, definitionsAt, definitionsNamed, excerptOf, includeTargets,
    inheritedBy, namesHolding, namesLike, placeOf, relatedTo, subjectsAt, symbolsLike, typeAt, typesWritten
};

const sources = new Index.Sources();
const running = new Map<number, AbortController>();
let catalog = new Index.Catalog(sources, []);
let isComplete = false;

function send(message: FromLookup): void {
    process.send?.(message);
}

async function* hitsOf(search: Search, lookup: Index.Lookup, signal: AbortSignal): AsyncGenerator<Index.FileHits | undefined> {
    if ('referencesAt' in search) {
        yield* Index.referencesAt(lookup, search.referencesAt, signal);
    } else if ('referencesTo' in search) {
        yield* Index.referencesTo(lookup.catalog, { name: search.referencesTo }, signal);
    } else {
        for await (const definitions of Index.definitionsMatching(
            lookup.catalog,
            new RegExp(search.apropos.source, search.apropos.flags)
        )) {
            yield Index.hitsOfDefinitions(lookup.catalog, definitions);
        }
    }
}

/** The first hits go at once, and later ones in batches. */
async function stream(id: number, search: Search, lookup: Index.Lookup, signal: AbortSignal): Promise<void> {
    const batch: Index.FileHits[] = [];
    const flush = (): void => void (batch.length > 0 && send({ id, hits: batch.splice(0) }));
    const timer = setInterval(flush, BATCH_MS);
    let isFirst = true;
    try {
        for await (const found of hitsOf(search, lookup, signal)) {
            batch.push(...(found ? [found] : []));
            if (found && isFirst) {
                isFirst = false;
                flush();
            }
            await setImmediate();
            if (signal.aborted) {
                return;
            }
        }
    } finally {
        clearInterval(timer);
        flush();
    }
}

async function answer(request: Extract<ToLookup, { id: number }>): Promise<void> {
    const { id } = request;
    const { signal } = running.set(id, new AbortController()).get(id) as AbortController;
    // A request that has waited behind a slow one may have been cancelled since.
    await setImmediate();
    try {
        catalog.refresh();
        (isComplete ? catalog.missingSources : []).forEach(source => send({ broken: source, isDamaged: false }));
        const lookup = new Index.Lookup(catalog, isComplete);
        if (signal.aborted) {
            send({ id, answer: undefined });
        } else if ('search' in request) {
            send({ id, answer: await stream(id, request.search, lookup, signal) });
        } else {
            const args = request.question === 'relatedTo' ? [...request.args, signal] : request.args;
            send({ id, answer: await QUESTIONS[request.question](lookup, ...(args as never[])) });
        }
    } catch (error) {
        send({ id, failure: Index.describeError(error) });
        // A parser that has run out of memory can parse nothing more.
        if (error instanceof Error && error.cause instanceof WebAssembly.RuntimeError) {
            process.disconnect();
        }
    } finally {
        running.delete(id);
    }
}

process.on('disconnect', () => {
    running.forEach(controller => controller.abort());
    process.exit();
});
process.on('message', (message: ToLookup) => {
    if ('sources' in message) {
        const readerOf = (source: string): Index.IndexReader =>
            new Index.IndexReader(source, () => send({ broken: source, isDamaged: true }));
        catalog.close();
        catalog = new Index.Catalog(sources, message.sources.trees.map(readerOf), message.sources.tagsFiles.map(readerOf));
    } else if ('isComplete' in message) {
        isComplete = message.isComplete;
    } else if ('editor' in message) {
        sources.setEditorText(message.editor, message.text);
    } else if ('cancel' in message) {
        running.get(message.cancel)?.abort();
    } else {
        void answer(message);
    }
});

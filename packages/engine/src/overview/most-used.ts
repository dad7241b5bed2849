import { indexFileOf, Lookup, MostUsed, SurveyedFile } from '@ecb/index';
import { filesToCount, mostUsedAmong, sourceAmong } from '@ecb/index/lib/overview/central-symbols';
import { replaceFile } from '@ecb/index/lib/replace/replace-file';
import { currentStamp, UNSETTLED } from '@ecb/index/lib/store/file-stamp';
import { languageById } from '@ecb/tags';
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import * as path from 'node:path';

/** Raise it when the ranking or its format changes. A ranking of another version is worked out anew. */
const VERSION = 1;

interface KeptRanking {
    version: number;
    /** The `digestOf` the files from which the ranking was made. */
    digest: string;
    ranking: MostUsed;
}

/** Counting shares the parses of a file through a variable of the module, so only one count may run at a time. */
let lastCount: Promise<unknown> = Promise.resolve();

/** The most used types and functions of a tree. Counting takes seconds, so the result is kept beside the index. */
export function mostUsedIn(lookup: Lookup, tree: string, files: readonly SurveyedFile[], signal: AbortSignal): Promise<MostUsed> {
    const count = lastCount.then(() => keptOrCounted(lookup, tree, files, signal));
    lastCount = count.catch(() => undefined);
    return count;
}

async function keptOrCounted(
    lookup: Lookup,
    tree: string,
    files: readonly SurveyedFile[],
    signal: AbortSignal
): Promise<MostUsed> {
    signal.throwIfAborted();
    const source = sourceAmong(files).filter(({ language }) => languageById(language));
    const counted = filesToCount(source);
    const basis = digestOf(
        lookup,
        counted.map(file => path.join(tree, file.path)),
        `${tree} ${source.length}`
    );
    // A symbol can be defined in a file outside the sample, and must not have moved there.
    const digestWith = ({ types, functions }: MostUsed): string | undefined =>
        basis &&
        digestOf(
            lookup,
            [...types, ...functions].map(symbol => symbol.path),
            basis
        );
    const file = path.join(path.dirname(indexFileOf(tree)), 'most-used.json');
    const kept = await readFile(file, 'utf8')
        .then(text => JSON.parse(text) as KeptRanking)
        .then(({ version, digest, ranking }) => (version === VERSION && digest === digestWith(ranking) ? ranking : undefined))
        .catch(() => undefined);
    if (kept) {
        return kept;
    }
    const ranking = await mostUsedAmong(lookup, tree, { source, counted }, signal);
    const digest = lookup.isComplete ? digestWith(ranking) : undefined;
    if (digest) {
        // Without a cache folder that can be written, the next question simply counts again.
        await replaceFile(file, Buffer.from(JSON.stringify({ version: VERSION, digest, ranking } satisfies KeptRanking))).catch(
            () => undefined
        );
    }
    return ranking;
}

/** A text that changes when one of the files does. There is none while a file has unsaved text, or has only just changed. */
function digestOf({ catalog }: Lookup, files: readonly string[], start: string): string | undefined {
    const hash = createHash('sha256').update(start);
    for (const file of files) {
        const stamp = currentStamp(file);
        if (stamp === UNSETTLED || catalog.sources.isInEditor(file)) {
            return undefined;
        }
        hash.update(`\0${file}\0${stamp}`);
    }
    return hash.digest('hex');
}

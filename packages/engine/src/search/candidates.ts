import { describeError, filesOfTagsFile, RipgrepError } from '@ecb/index';
import * as path from 'node:path';
import { SearchRequest } from '../model/search';
import { orderKey, sortFiles } from './file-order';
import { folderCandidates } from './folder-candidates';

/**
 * Ripgrep gets through a few thousand files in this time, which can then be sorted. A list of results is sorted later, and does
 * not wait for this.
 */
const GATHER_MS = 300;

/** Gives each file of a request that may have a match, once, as soon as it is known. Ripgrep cannot see the `standIns`, so they always count. */
export async function* candidatesOf(
    request: SearchRequest,
    standIns: string[],
    regexp: RegExp,
    problems: string[],
    signal: AbortSignal
): AsyncGenerator<string> {
    const { order } = request;
    const seen = new Set<string>();
    const batches = inBatches(
        unordered(request, standIns, regexp, problems, signal),
        order ? undefined : request.isSteppedThrough ? GATHER_MS : 0
    );
    for await (const batch of batches) {
        const sorted = sortFiles(batch, file => file).filter(file => seen.size < seen.add(file).size);
        const start = order?.after && orderKey(order.after);
        const follows = (file: string): boolean =>
            !start || (order.direction > 0 ? orderKey(file) > start : orderKey(file) < start);
        yield* (order?.direction === -1 ? sorted.reverse() : sorted).filter(follows);
    }
}

async function* unordered(
    request: SearchRequest,
    standIns: string[],
    regexp: RegExp,
    problems: string[],
    signal: AbortSignal
): AsyncGenerator<string> {
    const { folders = [], files = [], tagsFiles = [], isShallow, sourcePaths = [] } = request;
    yield* files;
    for (const table of tagsFiles) {
        yield* await filesOfTagsFile(table).catch((error: unknown) => (problems.push(`${table}: ${describeError(error)}`), []));
    }
    for (const folder of folders.map(each => path.resolve(each))) {
        const isInside = (file: string): boolean =>
            isShallow ? path.dirname(file) === folder : file.startsWith(path.join(folder, path.sep));
        yield* standIns.filter(isInside);
        try {
            yield* folderCandidates(folder, regexp, { isShallow, top: nearestAround(folder, sourcePaths), problems, signal });
        } catch (error) {
            if (error instanceof RipgrepError) {
                throw error;
            }
            problems.push(`${folder}: ${describeError(error)}`);
        }
    }
}

function nearestAround(folder: string, sourcePaths: readonly string[]): string | undefined {
    const around = sourcePaths.filter(each => path.join(folder, path.sep).startsWith(path.join(each, path.sep)));
    return around.sort((left, right) => right.length - left.length)[0];
}

/**
 * Groups items into batches, and goes on reading while the caller works through one. The first batch waits for `firstMs`, or for
 * all items if that is undefined.
 */
async function* inBatches(items: AsyncGenerator<string>, firstMs: number | undefined): AsyncGenerator<string[]> {
    const waiting: string[] = [];
    let wake = (): void => undefined;
    let hasEnded = false;
    const read = async (): Promise<void> => {
        for await (const item of items) {
            waiting.push(item);
            wake();
        }
    };
    const all = read().finally(() => {
        hasEnded = true;
        wake();
    });
    // A failure is thrown at the end, after the items that came before it.
    await Promise.race([
        all.catch(() => undefined),
        new Promise(resolve => firstMs !== undefined && setTimeout(resolve, firstMs))
    ]);
    while (!hasEnded || waiting.length > 0) {
        if (waiting.length > 0) {
            yield waiting.splice(0);
        } else {
            await new Promise<void>(resolve => (wake = resolve));
        }
    }
    await all;
}

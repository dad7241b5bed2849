import { describeError, filesOfTagsFile } from '@ecb/index';
import * as path from 'node:path';
import { orderKey, sortFiles } from '../common/file-order';
import { SearchRequest } from '../common/search-protocol';
import { folderCandidates } from './folder-candidates';

/** A small tree is through by then, and so its files always come in order. */
const GATHER_MS = 40;
/** With so many the tree is not small, and the first row should not wait. */
const GATHER_COUNT = 100;

/** Each file of a request that may have a match, once, and as soon as it is known. */
export async function* candidatesOf(
    request: SearchRequest,
    regexp: RegExp,
    problems: string[],
    signal: AbortSignal
): AsyncGenerator<string> {
    const { order } = request;
    const seen = new Set<string>();
    const batches = inBatches(unordered(request, regexp, problems, signal), order ? undefined : GATHER_MS);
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
    regexp: RegExp,
    problems: string[],
    signal: AbortSignal
): AsyncGenerator<string> {
    const { folders, files, tagsFiles, unsaved, isShallow } = request;
    yield* files;
    for (const table of tagsFiles) {
        yield* await filesOfTagsFile(table).catch((error: unknown) => (problems.push(`${table}: ${describeError(error)}`), []));
    }
    for (const folder of folders.map(each => path.resolve(each))) {
        const isInside = (file: string): boolean =>
            isShallow ? path.dirname(file) === folder : file.startsWith(path.join(folder, path.sep));
        yield* unsaved.map(text => text.path).filter(isInside);
        try {
            for await (const file of folderCandidates(folder, regexp, { isShallow, problems, signal })) {
                yield* isInside(file) ? [file] : [];
            }
        } catch (error) {
            problems.push(`${folder}: ${describeError(error)}`);
        }
    }
}

/** Reads on while a batch is worked through. The first batch waits for some time, or without one for all items. */
async function* inBatches(items: AsyncGenerator<string>, firstMs: number | undefined): AsyncGenerator<string[]> {
    const waiting: string[] = [];
    let wake = (): unknown => undefined;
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
    const gathered = new Promise<void>(resolve => {
        if (firstMs !== undefined) {
            setTimeout(resolve, firstMs);
            wake = () => waiting.length >= GATHER_COUNT && resolve();
        }
    });
    await Promise.race([all, gathered]);
    while (!hasEnded || waiting.length > 0) {
        if (waiting.length > 0) {
            yield waiting.splice(0);
        } else {
            await new Promise<void>(resolve => (wake = resolve));
        }
    }
    await all;
}

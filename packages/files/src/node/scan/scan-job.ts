import type { RuleFileStamps } from '@ecb/index/lib/listing/rule-reader';
import { EMPTY_LISTING, ListingRequest, PackedListing } from '../../common/scan-protocol';
import { causeOf, codeOf, Place } from '../disk';
import { localDisk, localPath } from '../local-disk';
import { arrangeListing, ReadDirectory } from './arrange-listing';
import { readIgnoreRules } from './ignore-files';
import { readDirectory } from './read-directory';

export interface ScanJob {
    request: ListingRequest;
    /** The job reads at most this many entries. */
    limit?: number;
    /** The directory, if the caller has read it already. Otherwise it is local, and the job reads it. */
    read?: ReadDirectory;
}

export interface ScanResult extends PackedListing {
    /** The files that have decided what is ignored. */
    ruleFiles?: RuleFileStamps;
}

export async function runScanJob({ request, limit, read }: ScanJob): Promise<ScanResult> {
    try {
        const local = (): Promise<ReadDirectory> =>
            readWithRules({ disk: localDisk, path: localPath(request.uri) }, localPath(request.root), { request, limit });
        const directory = read ?? (await local());
        return { ...arrangeListing(directory, request), ruleFiles: directory.ignored?.ruleFiles };
    } catch (error) {
        return failedListing(error);
    }
}

export async function readWithRules(place: Place, root: string, { request, limit }: ScanJob): Promise<ReadDirectory> {
    const [raw, ignoredIn] = await Promise.all([
        readDirectory(place, limit),
        request.ignored === 'show' ? undefined : readIgnoreRules(place, root)
    ]);
    return { ...raw, path: place.path, root, ignored: await ignoredIn?.(raw) };
}

export function failedListing(error: unknown): PackedListing {
    return { ...EMPTY_LISTING, problem: causeOf(error), missing: ['ENOENT', 'ENOTDIR'].includes(codeOf(error)) };
}

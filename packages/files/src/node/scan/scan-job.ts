import { EMPTY_LISTING, ListingRequest, PackedListing } from '../../common/scan-protocol';
import { causeOf, codeOf, Place } from '../disk';
import { localDisk, localPath } from '../local-disk';
import { arrangeListing, ReadDirectory } from './arrange-listing';
import { readIgnoreRules } from './ignore-files';
import { readDirectory } from './read-directory';

export interface ScanJob {
    request: ListingRequest;
    /** Reads no more entries than this. */
    limit?: number;
    /** Otherwise the directory is local, and the job reads it. */
    read?: ReadDirectory;
}

export async function runScanJob({ request, limit, read }: ScanJob): Promise<PackedListing> {
    try {
        const local = (): Promise<ReadDirectory> =>
            readWithRules({ disk: localDisk, path: localPath(request.uri) }, localPath(request.root), { request, limit });
        return arrangeListing(read ?? (await local()), request);
    } catch (error) {
        return failedListing(error);
    }
}

export async function readWithRules(place: Place, root: string, { request, limit }: ScanJob): Promise<ReadDirectory> {
    const [raw, ignoreRules] = await Promise.all([
        readDirectory(place, limit),
        request.ignored === 'show' ? undefined : readIgnoreRules(place, root)
    ]);
    return { ...raw, path: place.path, root, ignoreRules };
}

export function failedListing(error: unknown): PackedListing {
    return { ...EMPTY_LISTING, problem: causeOf(error), missing: ['ENOENT', 'ENOTDIR'].includes(codeOf(error)) };
}

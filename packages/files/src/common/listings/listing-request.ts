import { isOnDisk } from '@ecb/core/lib/common/location';
import { pathTest } from '@ecb/core/lib/common/path-patterns';
import { URI } from '@theia/core';
import { CheckScope, FilesConfiguration } from '../files-preferences';
import { Exclusions, ListingRequest } from '../scan-protocol';

/** The settings on which a listing depends, besides Theia's `files.exclude`. */
export const LISTING_SETTINGS = [
    'ecb.directories.exclude',
    'ecb.sources.exclude',
    'ecb.sources.include',
    'ecb.sources.patternsByDirectory',
    'ecb.sources.sortBy',
    'ecb.sources.sortIgnoresCase',
    'ecb.files.ignored',
    'ecb.files.showHidden'
] as const;

/** Turns the settings into the request that lists a directory of the source path `root`. `workbench` is Theia's `files.exclude`. */
export function listingRequest(
    directory: URI,
    root: URI,
    settings: { get<K extends (typeof LISTING_SETTINGS)[number]>(name: K): FilesConfiguration[K] },
    workbench: Exclusions['workbench']
): ListingRequest {
    const showsHidden = settings.get('ecb.files.showHidden');
    const ignored = settings.get('ecb.files.ignored');
    const exclusions = {
        directories: settings.get('ecb.directories.exclude'),
        files: { exclude: settings.get('ecb.sources.exclude'), include: settings.get('ecb.sources.include') },
        filesByDirectory: settings.get('ecb.sources.patternsByDirectory'),
        workbench
    };
    return {
        uri: directory.toString(),
        root: root.toString(),
        exclusions: showsHidden ? undefined : exclusions,
        ignored: showsHidden && ignored === 'hide' ? 'dim' : ignored,
        order: { by: settings.get('ecb.sources.sortBy'), ignoreCase: settings.get('ecb.sources.sortIgnoresCase') }
    };
}

/** Whether the settings allow a background check of a file or directory. `neverCheck` has the globs of directories to leave out. */
export function mayCheck(uri: URI, scope: CheckScope, neverCheck: readonly string[]): boolean {
    const isInScope = uri.scheme === 'file' ? scope !== 'off' : scope === 'all' && isOnDisk(uri);
    const isLeftOut = pathTest(neverCheck);
    return isInScope && !uri.allLocations.some(({ path }) => isLeftOut(path.toString()));
}

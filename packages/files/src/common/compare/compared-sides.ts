import type { FileEntry, PathQuestion } from '@ecb/core/lib/browser';
import { locationOf } from '@ecb/core/lib/common/location';
import { withSlash } from '@ecb/core/lib/common/path-patterns';
import { URI } from '@theia/core';
import { distinguishingDirectories } from '../paths/distinguishing-paths';

export const ABSENT_SCHEME = 'ecb-absent';

/** The URI that stands for a file which is missing on one side of a diff. */
export function absent(uri: URI): URI {
    return uri.withScheme(ABSENT_SCHEME);
}

/** Asks what to compare an entry with. The current entry is offered if it is another one of the same kind. */
export function questionForOther({ uri, isDirectory }: FileEntry, current: FileEntry | undefined): PathQuestion {
    const isOffered = current?.isDirectory === isDirectory && !current.uri.isEqual(uri);
    const value = isOffered ? locationOf(current.uri) : withSlash(locationOf(uri.parent));
    return { title: `Compare ${uri.path.base} with`, value, base: uri.parent, offersFiles: !isDirectory };
}

/** The two URIs to compare. As with `diff`, a directory that is compared with a file stands for its own file of that name. */
export function sidesOf(entries: readonly FileEntry[]): [URI, URI] {
    const file = entries.find(({ isDirectory }) => !isDirectory);
    const [left, right] = entries.map(({ uri, isDirectory }) => (file && isDirectory ? uri.resolve(file.uri.path.base) : uri));
    if (left.isEqual(right)) {
        throw new Error(`${left.path.base} cannot be compared with itself. Name another ${file ? 'file' : 'directory'}.`);
    }
    return [left, right];
}

/** The title of a diff's tab. Equal names are told apart by the nearest directories that differ. */
export function diffTitle(sides: readonly URI[]): string {
    const names = sides.map(({ scheme, path }) => (scheme === ABSENT_SCHEME ? 'nothing' : path.base));
    const hints = distinguishingDirectories(sides.map(locationOf)).map(hint => hint?.split('/').find(Boolean) ?? 'root');
    return names[0] === names[1] ? `${names[0]} (${hints.join(' ⟷ ')})` : names.join(' ⟷ ');
}

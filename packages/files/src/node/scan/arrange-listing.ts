import { entryTest, matchesPath, withSlash } from '@ecb/core/lib/common/path-patterns';
import { TimeLimitError, withinSeconds } from '@ecb/workers';
import { parse } from '@theia/monaco-editor-core/esm/vs/base/common/glob';
import { sortByName } from '../../common/listings/natural-order';
import { Exclusions, ListingRequest, PackedListing, RawDirectory } from '../../common/scan-protocol';
import { causeOf } from '../disk';
import { IgnoredEntries } from './ignore-files';

const MAX_PATTERN_SECONDS = 2;
/** The time limit grows by one second for each time that a directory has this many entries. */
const ENTRIES_PER_SECOND = 20_000;

/** A directory that has been read, with its path and that of its root. */
export interface ReadDirectory extends RawDirectory {
    path: string;
    root: string;
    ignored?: IgnoredEntries;
}

interface Shown {
    directories: string[];
    files: string[];
    ignored: string[] | true;
    warning?: string;
}

/** Leaves out what the rules hide, and sorts the rest. */
export function arrangeListing(read: ReadDirectory, request: ListingRequest): PackedListing {
    const { order } = request;
    const { directories, files, ignored, warning } = withinTimeLimit(read, () =>
        withoutIgnored(withoutExcluded(read, request.exclusions), request)
    );
    return {
        directories: sortByName(directories, name => name, { ...order, by: order.by === 'none' ? 'none' : 'name' }).join('/'),
        files: sortByName(files, name => name, order).join('/'),
        ignored: ignored === true || ignored.join('/'),
        links: read.links,
        hidden: read.directories.length + read.files.length - directories.length - files.length,
        warning
    };
}

/** Applies the patterns within a time limit, because a glob becomes a regexp, and one with many stars can run for years. */
function withinTimeLimit({ directories, files }: ReadDirectory, choose: () => Shown): Shown {
    try {
        return withinSeconds(MAX_PATTERN_SECONDS + Math.round((directories.length + files.length) / ENTRIES_PER_SECOND), choose);
    } catch (error) {
        const warning = error instanceof TimeLimitError ? `its patterns ${error.message}` : causeOf(error);
        return { directories, files, ignored: [], warning };
    }
}

function withoutExcluded(read: ReadDirectory, exclusions: Exclusions | undefined): ReadDirectory {
    if (!exclusions) {
        return read;
    }
    const directory = withSlash(read.path);
    const own = exclusions.filesByDirectory.find(entry => matchesPath([entry.directory], read.path));
    const { exclude, include } = { ...exclusions.files, ...own };
    const [hidesDirectory, hidesFile, showsFile] = [exclusions.directories, exclude, include].map(entryTest);

    const fromRoot = directory.startsWith(withSlash(read.root)) ? directory.slice(withSlash(read.root).length) : '';
    const workbenchExcludes = parse(exclusions.workbench);
    let siblings: Set<string> | undefined;
    const hasSibling = (name: string): boolean => (siblings ??= new Set(read.files)).has(name);
    const passes = (name: string): boolean => !workbenchExcludes(fromRoot + name, name, hasSibling);
    return {
        ...read,
        directories: read.directories.filter(name => !hidesDirectory(directory, name) && passes(name)),
        files: read.files.filter(name => (!hidesFile(directory, name) || showsFile(directory, name)) && passes(name))
    };
}

function withoutIgnored({ directories, files, ignored }: ReadDirectory, request: ListingRequest): Shown {
    const names = ignored?.names ?? [];
    // If the directory itself is ignored, its entries are not hidden, because a user who has entered it wants to see them.
    if (names === true || request.ignored === 'dim') {
        return { directories, files, ignored: names };
    }
    const hidden = new Set(names);
    const isShown = (name: string): boolean => !hidden.has(name);
    return { directories: directories.filter(isShown), files: files.filter(isShown), ignored: [] };
}

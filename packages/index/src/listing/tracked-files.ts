import { bisect } from '@ecb/tags/lib/model/bisect';
import { ByteString, foldCase } from './byte-string';
import { GitIndex, IndexEntry, mergeSplitIndex, parseGitIndex } from './git-index';
import { RuleDisk } from './rule-disk';
import { RuleReader } from './rule-reader';

/** Git's indexes are cached, because the file windows ask again for each directory, and a search for each pattern. */
const CACHED_INDEXES = 8;
const caches = new WeakMap<RuleDisk, Map<ByteString, CachedIndex>>();

interface CachedIndex {
    version: string;
    tracked: Promise<TrackedFiles>;
}

export interface IndexFormat {
    /** The length of an object id in bytes. */
    idSize: number;
    ignoresCase: boolean;
}

/** The paths in Git's index. They start below the root of the working copy. */
export class TrackedFiles {
    private readonly sortedPaths: ByteString[] = [];
    /** A sparse index has one entry for each of these directories, and does not name the files in them. */
    private readonly sparseDirectories = new Set<ByteString>();
    private readonly skippedObjects = new Map<ByteString, string>();

    constructor(
        entries: readonly IndexEntry[],
        private readonly ignoresCase = false
    ) {
        for (const { path, isSubmodule, skippedObject } of entries) {
            this.sortedPaths.push(this.keyOf(isSubmodule ? `${path}/` : path));
            if (path.endsWith('/')) {
                this.sparseDirectories.add(this.keyOf(path));
            }
            if (skippedObject) {
                this.skippedObjects.set(path, skippedObject);
            }
        }
        this.sortedPaths.sort();
    }

    /** It fails if the index is damaged. A repository to which nothing has been added has no index. */
    static async read(reader: RuleReader, gitDirectory: ByteString, format: IndexFormat): Promise<TrackedFiles> {
        const status = await reader.statusOf(`${gitDirectory}index`);
        if (!status) {
            return new TrackedFiles([]);
        }
        const cache = caches.get(reader.disk) ?? new Map<ByteString, CachedIndex>();
        const cached = cache.get(gitDirectory);
        const version = JSON.stringify([status.stamp, format]);
        const tracked =
            cached?.version === version
                ? cached.tracked
                : readEntries(reader.disk, gitDirectory, format).then(entries => new TrackedFiles(entries, format.ignoresCase));
        cache.delete(gitDirectory);
        caches.set(reader.disk, cache.set(gitDirectory, { version, tracked }));
        [...cache.keys()].slice(0, -CACHED_INDEXES).forEach(oldest => cache.delete(oldest));
        tracked.catch(() => cache.delete(gitDirectory));
        return tracked;
    }

    hasFile(path: ByteString): boolean {
        const key = this.keyOf(path);
        return this.firstFrom(key) === key || this.isInSparseDirectory(key);
    }

    /** Whether a directory, whose path ends in a slash, holds a tracked file or is a submodule. */
    hasDirectory(path: ByteString): boolean {
        const key = this.keyOf(path);
        return (this.firstFrom(key)?.startsWith(key) ?? false) || this.isInSparseDirectory(key);
    }

    /** The id of the content of a `.gitignore` that a sparse checkout leaves off the disk. */
    skippedObjectOf(path: ByteString): string | undefined {
        return this.skippedObjects.get(path);
    }

    /** Any path in a sparse directory counts as tracked, since showing an ignored file does less harm than hiding a tracked one. */
    private isInSparseDirectory(key: ByteString): boolean {
        const slashes = this.sparseDirectories.size > 0 ? [...key.matchAll(/\//g)] : [];
        return slashes.some(({ index }) => this.sparseDirectories.has(key.slice(0, index + 1)));
    }

    private keyOf(path: ByteString): ByteString {
        return this.ignoresCase ? foldCase(path) : path;
    }

    private firstFrom(key: ByteString): ByteString | undefined {
        return this.sortedPaths[bisect(this.sortedPaths.length, index => this.sortedPaths[index] < key)];
    }
}

async function readEntries(disk: RuleDisk, gitDirectory: ByteString, { idSize }: IndexFormat): Promise<IndexEntry[]> {
    const read = async (name: string): Promise<GitIndex> => {
        const status = await disk.stat(gitDirectory + name);
        if (!status?.isFile) {
            throw new Error(`${name} is missing`);
        }
        return parseGitIndex(status.size === 0 ? Buffer.alloc(0) : await disk.read(gitDirectory + name, status.size), idSize);
    };
    const { entries, split } = await read('index');
    return split ? mergeSplitIndex((await read(`sharedindex.${split.id}`)).entries, entries, split.bitmaps) : entries;
}

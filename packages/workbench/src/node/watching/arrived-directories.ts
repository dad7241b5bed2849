import { FSWatcher, lstatSync, readdirSync, Stats, watch } from 'node:fs';
import * as path from 'node:path';

const GATHER_MS = 50;

/** A change to one path, in the shape of an event of Parcel's watcher. */
export interface PathChange {
    type: 'create' | 'update' | 'delete';
    path: string;
}

interface Watched {
    watcher: FSWatcher;
    /** The inode and the time of birth, which tell the directory from another that has taken its name. */
    identity: string;
    subdirectories: Set<string>;
}

/** Watches directories that have appeared in a watched tree, with all that is below them, until they go. */
export class ArrivedDirectories {
    private readonly watched = new Map<string, Watched>();
    /** The changed paths, each with whether an entry has come or gone there. */
    private readonly gathered = new Map<string, boolean>();
    private timer: NodeJS.Timeout | undefined;

    constructor(
        private readonly isExcluded: (path: string) => boolean,
        private readonly report: (changes: PathChange[]) => void
    ) {}

    /** Whether changes to this path are reported from here. */
    covers(file: string): boolean {
        return this.watched.has(path.dirname(file));
    }

    /** Looks at a path that has changed. If a new directory is there, it is watched, and all that it holds is added to `found`. */
    follow(file: string, found: PathChange[]): Stats | undefined {
        const status = statusOf(file);
        const identity = status?.isDirectory() ? `${status.ino} ${status.birthtimeMs}` : undefined;
        if (identity !== this.watched.get(file)?.identity) {
            this.forget(file);
            if (identity && !this.isExcluded(file)) {
                this.watch(file, identity, found);
            }
        }
        return status;
    }

    dispose(): void {
        clearTimeout(this.timer);
        [...this.watched.keys()].forEach(directory => this.forget(directory));
    }

    private watch(directory: string, identity: string, found: PathChange[]): void {
        try {
            // The watcher starts before the directory is read, so that no entry can slip between the two.
            const watcher = watch(directory, (type, name) => name && this.gather(path.join(directory, name), type === 'rename'));
            watcher.on('error', () => this.forget(directory));
            this.watched.set(directory, { watcher, identity, subdirectories: new Set() });
            this.watched.get(path.dirname(directory))?.subdirectories.add(directory);
            for (const entry of readdirSync(directory, { withFileTypes: true })) {
                const file = path.join(directory, entry.name);
                found.push({ type: 'create', path: file });
                if (entry.isDirectory()) {
                    this.follow(file, found);
                }
            }
        } catch (error) {
            if (!['ENOENT', 'ENOTDIR', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '')) {
                console.error(`${directory} cannot be watched: ${String(error)}`);
            }
        }
    }

    private forget(directory: string): void {
        const { watcher, subdirectories } = this.watched.get(directory) ?? {};
        watcher?.close();
        this.watched.delete(directory);
        this.watched.get(path.dirname(directory))?.subdirectories.delete(directory);
        subdirectories?.forEach(each => this.forget(each));
    }

    private gather(file: string, isStructural: boolean): void {
        this.gathered.set(file, isStructural || (this.gathered.get(file) ?? false));
        this.timer ??= setTimeout(() => this.flush(), GATHER_MS);
    }

    private flush(): void {
        const changes: PathChange[] = [];
        const found: PathChange[] = [];
        for (const [file, isStructural] of this.gathered) {
            const status = this.covers(file) ? this.follow(file, found) : statusOf(file);
            changes.push({ type: !status ? 'delete' : isStructural ? 'create' : 'update', path: file });
        }
        this.gathered.clear();
        this.timer = undefined;
        this.report([...changes, ...found]);
    }
}

function statusOf(file: string): Stats | undefined {
    try {
        return lstatSync(file, { throwIfNoEntry: false });
    } catch {
        return undefined;
    }
}

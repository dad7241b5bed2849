import { watch } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import * as path from 'node:path';
import { causeOf, codeOf, Place } from '../disk';
import { localDisk } from '../local-disk';

/** The system's limit is for all of the user's programs, so one comparison must not use it up. */
const MAX_WATCHED = 20_000;
/** File systems round a time down, so a directory this young may share its time of birth with the next one of its name. */
const CLOCK_TICK_MS = 50;
/** The comparison lists such a directory as missing or unreadable, and its parent's watcher tells when that changes. */
const LISTED_FAULTS = ['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM', 'ELOOP'];

export interface Watch {
    /** Whether the path surely still leads to the watched directory, with the same permissions. */
    isCurrent(): Promise<boolean>;
    close(): void;
}

const UNWATCHED: Watch = { isCurrent: async () => false, close: () => undefined };

/**
 * Watches each compared directory by itself. A watcher stays with its directory when that is renamed, so whoever hears
 * of a new name must watch afresh.
 */
export class ComparisonWatchers {
    /** Why changes in some directory are not noticed. */
    problem: string | undefined;

    private readonly open = new Set<Watch>();
    private isDisposed = false;

    constructor(private readonly limit: number = MAX_WATCHED) {}

    /** The listener gets the name of the entry that has changed, if the system tells it. */
    async watch({ disk, path: directory }: Place, listener: (name: string | undefined) => void): Promise<Watch> {
        if (disk !== localDisk) {
            this.problem = 'a remote directory cannot be watched';
            return UNWATCHED;
        }
        const identity = await identityOf(directory);
        if (this.open.size >= this.limit) {
            this.problem = `at most ${this.limit.toLocaleString('en')} directories are watched`;
            return UNWATCHED;
        }
        try {
            const watcher = watch(directory, { persistent: false }, (_, name) => listener(name ?? undefined));
            const opened: Watch = {
                isCurrent: async () =>
                    this.open.has(opened) && identity !== undefined && identity === (await identityOf(directory)),
                close: () => {
                    watcher.close();
                    this.open.delete(opened);
                }
            };
            this.open.add(opened);
            watcher.on('error', () => {
                opened.close();
                listener(undefined);
            });
            if (this.isDisposed) {
                opened.close();
            }
            return opened;
        } catch (error) {
            if (!LISTED_FAULTS.includes(codeOf(error))) {
                this.problem =
                    codeOf(error) === 'ENOSPC' ? "the system's limit of watched directories is reached" : causeOf(error);
            }
            return UNWATCHED;
        }
    }

    /** Tells when the directory, or one on the way to it, is made, removed or renamed. */
    async watchWayTo({ disk, path: directory }: Place, listener: () => void): Promise<Watch[]> {
        const steps = new Set<string>();
        const ways =
            disk === localDisk ? [path.resolve(directory), await realpath(directory).catch(() => path.resolve(directory))] : [];
        for (let step of ways) {
            for (; step !== path.dirname(step); step = path.dirname(step)) {
                steps.add(step);
            }
        }
        // From the top down, so that a step which is made meanwhile is either seen or reported.
        const watches: Watch[] = [];
        for (const step of [...steps].reverse()) {
            const own = path.basename(step);
            watches.push(await this.watch({ disk, path: path.dirname(step) }, (name = own) => name === own && listener()));
        }
        return watches;
    }

    dispose(): void {
        this.isDisposed = true;
        this.open.forEach(opened => opened.close());
    }
}

/** The inode alone would not do, since a new directory often gets that of one just removed. */
async function identityOf(directory: string): Promise<string | undefined> {
    const stats = await stat(directory).catch(() => undefined);
    const isTelling = stats && stats.birthtimeMs > 0 && stats.birthtimeMs < Date.now() - CLOCK_TICK_MS;
    return isTelling ? [stats.dev, stats.ino, stats.birthtimeMs, stats.mode, stats.uid, stats.gid].join() : undefined;
}

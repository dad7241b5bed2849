import { remembered } from '@ecb/tags/lib/model/maps';
import { describeError } from '@ecb/workers';
import { WorkingCopyFinder } from '../vc/find-working-copy';
import { MAX_LOG_ENTRIES } from '../vc/model';
import { BUILT_IN_SYSTEMS } from '../vc/systems';
import { Activity, VcSystem } from '../vc/vc-system';
import { WorkingCopy } from '../vc/working-copy';

const DAY_MS = 24 * 3600 * 1000;

export interface FileHistory {
    /** The time of the last commit that changed the file, in milliseconds since 1970. */
    lastCommit: number;
    commitsInYear: number;
}

export interface TreeHistory {
    /** The files that commits have changed, by their present paths, which are relative to the tree and have slashes. */
    files: Map<string, FileHistory>;
    /** A sentence that says why there is no history at all. */
    absence?: string;
    /** A sentence that says why older commits are missing. A file that is not listed may then be older than all that are. */
    gap?: string;
}

/** What the systems remember of each working copy, by its root. */
const memories = new Map<string, Map<string, unknown>>();

/**
 * When and how often the files of a tree have changed. With the reach `year`, the files that have not changed in the last year are
 * left out, which is much quicker. It asks no server, and runs no program that the repository names.
 */
export async function historyOfTree(tree: string, signal?: AbortSignal, reach: 'year' | 'all' = 'all'): Promise<TreeHistory> {
    const found = await new WorkingCopyFinder(BUILT_IN_SYSTEMS).find(tree);
    if (!found) {
        return { files: new Map(), absence: 'This folder is not under version control.' };
    }
    const { system, root, prefix } = found;
    const memory = remembered(memories, root, () => new Map<string, unknown>());
    const copy = new WorkingCopy({ root, isTrusted: false, memory, signal });
    // The year starts at a midnight, so that what was read stays valid for the rest of the day.
    const yearStart = (Math.floor(Date.now() / DAY_MS) - 365) * DAY_MS;
    try {
        const since = reach === 'year' ? new Date(yearStart) : undefined;
        const { commits, gap } = await (system.activity?.(copy, prefix, since) ?? activityInLog(system, copy, prefix, since));
        return { files: filesIn(commits, prefix, yearStart), gap };
    } catch (error) {
        signal?.throwIfAborted();
        return { files: new Map(), absence: `ECB cannot read the history from ${system.name}: ${describeError(error)}` };
    }
}

async function activityInLog(system: VcSystem, copy: WorkingCopy, path: string, since: Date | undefined): Promise<Activity> {
    if (!system.log) {
        throw new Error('It offers no log.');
    }
    const all = await system.log(copy, path);
    const commits = since ? all.filter(({ date }) => Date.parse(date) >= since.getTime()) : all;
    return { commits, gap: commits.length >= MAX_LOG_ENTRIES ? `Only the last ${commits.length} commits were read.` : undefined };
}

/** Goes back through commits, of which the newest is first, and follows each file through its renames. */
export function filesIn(commits: Activity['commits'], prefix: string, yearStart: number): Map<string, FileHistory> {
    const files = new Map<string, FileHistory>();
    /** The present path of the file that had a path at the time of the commit. It is empty for a file that is gone. */
    const presentPaths = new Map<string, string>();
    for (const { date, files: changed } of commits) {
        const time = Date.parse(date);
        const renames: [string, string][] = [];
        for (const { path, change, oldPath } of changed) {
            const present = change === 'removed' ? '' : (presentPaths.get(path) ?? path);
            if (present && present.startsWith(prefix)) {
                const file = files.get(present.slice(prefix.length)) ?? { lastCommit: time, commitsInYear: 0 };
                file.lastCommit = Math.max(file.lastCommit, time);
                file.commitsInYear += Number(time >= yearStart);
                files.set(present.slice(prefix.length), file);
            }
            if (oldPath !== undefined || change === 'removed') {
                renames.push([oldPath ?? path, present]);
            }
        }
        // One commit can swap two names, so its renames count only after all its files have been looked up.
        renames.forEach(([path, present]) => presentPaths.set(path, present));
    }
    return files;
}

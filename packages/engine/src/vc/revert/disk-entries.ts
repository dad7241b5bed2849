import { createHash } from 'node:crypto';
import { createReadStream, Stats } from 'node:fs';
import { lstat, readlink } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';

export const ABSENT = 'absent';

/**
 * Returns what is at a path, without following a link. Any failure other than a missing file is thrown, since it leaves open what
 * is there.
 */
export function entryAt(file: string): Promise<Stats | undefined> {
    return lstat(file).catch((error: NodeJS.ErrnoException) =>
        error.code === 'ENOENT' || error.code === 'ENOTDIR' ? undefined : Promise.reject(error)
    );
}

/** Returns a string that is equal for two paths, or for one path at two times, if they hold the same bytes or the same link. */
export async function fingerprintOf(file: string): Promise<string> {
    const stats = await entryAt(file);
    if (stats?.isFile()) {
        const hash = createHash('sha256');
        await pipeline(createReadStream(file), hash);
        return hash.digest('hex');
    }
    return !stats ? ABSENT : stats.isSymbolicLink() ? `link ${await readlink(file)}` : 'other';
}

/** The directories between the root and a path, the outermost first. */
export function parentsOf(path: string): string[] {
    const names = path.split('/');
    return names.slice(1).map((_, depth) => names.slice(0, depth + 1).join('/'));
}

/** The file or link that stands where the path needs a directory. */
export async function blockedParentOf(root: string, path: string): Promise<string | undefined> {
    for (const parent of parentsOf(path)) {
        if ((await entryAt(join(root, parent)))?.isDirectory() === false) {
            return parent;
        }
    }
    return undefined;
}

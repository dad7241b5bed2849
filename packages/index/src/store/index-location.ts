import { createHash } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import * as path from 'node:path';

export function cacheFolder({ env, platform }: Pick<NodeJS.Process, 'env' | 'platform'> = process): string {
    // The XDG specification says to ignore a relative path.
    if (env.XDG_CACHE_HOME && path.isAbsolute(env.XDG_CACHE_HOME)) {
        return path.join(env.XDG_CACHE_HOME, 'ecb');
    }
    if (platform === 'win32') {
        return path.join(env.LOCALAPPDATA ?? path.join(homedir(), 'AppData', 'Local'), 'ecb', 'Cache');
    }
    return path.join(homedir(), ...(platform === 'darwin' ? ['Library', 'Caches'] : ['.cache']), 'ecb');
}

/**
 * The database of a tree or a tags file. All paths that lead to one tree share it. Names and columns depend on how the files are
 * decoded, so each `encoding` that a user sets for all files has a database of its own.
 */
export function indexFileOf(source: string, encoding = ''): string {
    const real = realPathOf(source);
    const digest = createHash('sha256')
        .update(encoding ? `${real}\0${encoding}` : real)
        .digest('hex')
        .slice(0, 16);
    const name = path.basename(real).replace(/[^\w.-]+/g, '_');
    return path.join(cacheFolder(), 'index', `${name.slice(0, 40)}-${digest}`, 'index.sqlite');
}

function realPathOf(source: string): string {
    try {
        return realpathSync.native(source);
    } catch {
        return path.resolve(source);
    }
}

/** A file's path as the index stores it: below the root, and with slashes on every system. */
export function pathInTree(root: string, file: string): string {
    const isBelow = path.sep === '/' && file.startsWith(`${root}/`);
    return isBelow ? file.slice(root.length + 1) : path.relative(root, file).replaceAll(path.sep, '/');
}

import ignore from 'ignore';
import { createHash } from 'node:crypto';
import { createReadStream, Dirent, Stats } from 'node:fs';
import { lstat, readdir, readlink } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { VcState } from '../model';
import { inBatches } from '../systems/system-helpers';
import { WorkingCopy } from '../working-copy';

const HEADER = /^#bazaar dirstate flat format 3\ncrc32: .*\nnum_entries: .*\n/;
const FIELDS_IN_TREE = 5;

/** What one tree, such as the working tree or the base revision, records about a file. */
interface Version {
    /**
     * The letter is `f` for a file, `d` for a directory, `l` for a link, `t` for a nested tree, `a` for absent or `r` for
     * renamed.
     */
    kind: string;
    /** A file's SHA-1, a link's target, or the path that a renamed file has in this tree. */
    content: string;
    size: number;
    /** In the working tree, this packs the size and times that the file had when `content` was worked out. */
    stat: string;
}

interface Entry {
    path: string;
    now: Version;
    base?: Version;
}

interface Dirstate {
    entries: Entry[];
    /** Maps the new path of each renamed file to the old one. */
    renames: Map<string, string>;
    isMerging: boolean;
}

export const isPresent = (version: Version | undefined): version is Version =>
    version !== undefined && 'fdlt'.includes(version.kind);

/** Reads `.bzr/checkout/dirstate`. Each field there ends in NUL, and each list of fields ends in a field that is a line break. */
export async function readDirstate(copy: WorkingCopy): Promise<Dirstate> {
    const text = await copy.record('.bzr/checkout/dirstate');
    if (!HEADER.test(text)) {
        throw new Error('.bzr/checkout/dirstate is damaged, or of an unknown format.');
    }
    const fields = text.replace(HEADER, '').split('\0');
    const parents = Number(fields[0]);
    const width = 3 + FIELDS_IN_TREE * (1 + parents) + 1;
    const versionAt = (at: number): Version => ({
        kind: fields[at],
        content: fields[at + 1],
        size: Number(fields[at + 2]),
        stat: fields[at + 4]
    });
    const entries: Entry[] = [];
    for (let at = parents + Number(fields[parents + 2]) + 4; at + width <= fields.length; at += width) {
        const path = [fields[at], fields[at + 1]].filter(Boolean).join('/');
        entries.push({ path, now: versionAt(at + 3), base: parents > 0 ? versionAt(at + 3 + FIELDS_IN_TREE) : undefined });
    }
    const renamed = entries.filter(({ now, base }) => isPresent(now) && base?.kind === 'r');
    return { entries, renames: new Map(renamed.map(({ path, base }) => [path, base!.content])), isMerging: parents > 1 };
}

async function contentOf(copy: WorkingCopy, { path, now }: Entry, stats: Stats): Promise<string> {
    if (!stats.isFile()) {
        return stats.isSymbolicLink() ? readlink(copy.resolve(path)) : '';
    }
    const packed = Buffer.from(now.stat, 'base64');
    const facts = [stats.size, stats.mtimeMs / 1000, stats.ctimeMs / 1000].map(fact => fact >>> 0);
    if (now.content && packed.length >= 12 && facts.every((fact, index) => packed.readUInt32BE(4 * index) === fact)) {
        return now.content;
    }
    const digests = copy.remembered('digests', () => new Map<string, [changed: number, digest: string]>());
    if (digests.get(path)?.[0] !== stats.ctimeMs) {
        const hash = createHash('sha1');
        await pipeline(createReadStream(copy.resolve(path)), hash).catch(() => undefined);
        digests.set(path, [stats.ctimeMs, hash.digest('hex')]);
    }
    return digests.get(path)![1];
}

async function stateOf(copy: WorkingCopy, entry: Entry): Promise<VcState | undefined> {
    const { path, now, base } = entry;
    const stats = isPresent(now) ? await lstat(copy.resolve(path)).catch(() => undefined) : undefined;
    if (!stats || !isPresent(base)) {
        return stats ? 'added' : 'removed';
    }
    if (stats.isDirectory()) {
        return 'dt'.includes(base.kind) ? undefined : 'edited';
    }
    const isSame = (!stats.isFile() || stats.size === base.size) && (await contentOf(copy, entry, stats)) === base.content;
    return isSame ? undefined : 'edited';
}

/** Bazaar's globs are nearly Git's. Its `RE:` lines are Python's regexps, and are left out. */
function ignoredTest(patterns: string): (path: string) => boolean {
    const lines = patterns.split(/\r?\n/).filter(line => !/^!*RE:/.test(line));
    const rank = (line: string): number => (line.startsWith('!!') ? 2 : line.startsWith('!') ? 1 : 0);
    const globs = lines
        .sort((left, right) => rank(left) - rank(right))
        .map(line =>
            line
                .replace(/^!!/, '')
                .replace(/^(!?)\.\//, '$1/')
                .replace(/\/$/, '')
        );
    const matcher = ignore({ ignorecase: false, allowRelativePaths: true }).add(globs);
    return path => matcher.ignores(path);
}

/**
 * Works out what `brz status` would say. That command is not run, since it holds a lock which makes the user's `brz commit` fail.
 */
export async function readBazaarTree(copy: WorkingCopy, all: readonly Entry[], ignored: string): Promise<Map<string, VcState>> {
    const tracked = new Map(all.filter(({ now }) => isPresent(now)).map(entry => [entry.path, entry]));
    const gone = all.filter(({ path, base }) => isPresent(base) && !tracked.has(path));
    const states = new Map<string, VcState>();
    const isIgnored = ignoredTest(ignored);
    await inBatches([...tracked.values(), ...gone], async entry => {
        const { path, now, base } = entry;
        const prefix = path && `${path}/`;
        const state = path && (await stateOf(copy, entry));
        if (state) {
            states.set((isPresent(now) ? now : base)?.kind === 'd' ? prefix : path, state);
        }
        const found =
            now.kind === 'd' ? await readdir(copy.resolve(path), { withFileTypes: true }).catch((): Dirent[] => []) : [];
        for (const item of found.filter(({ name }) => name !== '.bzr' && !tracked.has(prefix + name))) {
            const untracked = prefix + item.name + (item.isDirectory() ? '/' : '');
            states.set(untracked, states.get(untracked) ?? (isIgnored(prefix + item.name) ? 'ignored' : 'unknown'));
        }
    });
    for (const [, path] of (await copy.record('.bzr/checkout/conflicts')).matchAll(/^path: (.*)$/gm)) {
        states.set(path, 'conflict');
    }
    return states;
}

/** The edited paths at which a file has taken the place of a directory, or a directory that of a file. */
export async function obstructedIn(
    copy: WorkingCopy,
    all: readonly Entry[],
    states: ReadonlyMap<string, VcState>
): Promise<string[]> {
    const obstructed: string[] = [];
    const edited = all.filter(({ path }) => (states.get(path) ?? states.get(`${path}/`)) === 'edited');
    await inBatches(edited, async ({ path, base }) => {
        const stats = await lstat(copy.resolve(path)).catch(() => undefined);
        if (stats && isPresent(base) && stats.isDirectory() !== 'dt'.includes(base.kind)) {
            obstructed.push(path);
        }
    });
    return obstructed;
}

import { withSlash } from '@ecb/core/lib/common/path-patterns';
import { CancellationToken, checkCancelled } from '@theia/core/lib/common/cancellation';
import { Difference } from '../../common/scan-protocol';
import { causeOf, DiskEntries, Place } from '../disk';

export const MAX_DIFFERENCES = 100_000;
const CHUNK_SIZE = 1024 * 1024;
const FILES_AT_ONCE = 16;
/** Two copies of one revision differ all over in these. */
const REPOSITORY_DATA = new Set(['.git', '.hg', '.svn', '.bzr', '_MTN', 'CVS']);
const KIND_NAMES = { directories: 'a directory', files: 'a file', links: 'a link' };

type Kind = keyof DiskEntries;
type Pair<T> = readonly [left: T, right: T];

/** Compares bytes, and the targets of links, which it does not follow. Rejects if one of the two cannot be read. */
export async function compareDirectories(roots: Pair<Place>, token: CancellationToken): Promise<Difference[]> {
    const differences: Difference[] = [];
    const add = (difference: Difference): void => {
        if (differences.push(difference) > MAX_DIFFERENCES) {
            throw new Error(`they have more than ${MAX_DIFFERENCES.toLocaleString('en')} differences, which is the limit`);
        }
    };
    const at = (path: string): Pair<Place> => both(roots, ({ disk, path: root }) => ({ disk, path: withSlash(root) + path }));

    const compareEntry = async (path: string, [left, right]: Pair<Kind | undefined>): Promise<void> => {
        if (!left || !right) {
            add({ path, kind: left ? 'left' : 'right', remark: (left ?? right) === 'links' ? 'a link' : undefined });
        } else if (left !== right) {
            add({ path, kind: 'differs', remark: `${KIND_NAMES[left]} and ${KIND_NAMES[right]}` });
        } else {
            const found = await (left === 'links' ? compareLinks(at(path)) : compareFiles(at(path), token)).catch(unreadable);
            if (found) {
                add({ path, ...found });
            }
        }
    };

    const walk = async (directory: string, isOn: Pair<boolean>): Promise<void> => {
        let sides: Map<string, Kind>[];
        try {
            sides = await Promise.all(at(directory).map(async (place, side) => (isOn[side] ? kindsIn(place) : new Map())));
        } catch (error) {
            if (!directory) {
                throw new Error(causeOf(error), { cause: error });
            }
            return add({ path: directory, ...unreadable(error) });
        }
        const entries = [...new Set(sides.flatMap(side => [...side.keys()]))].map(name => ({
            path: directory ? `${directory}/${name}` : name,
            kinds: [sides[0].get(name), sides[1].get(name)] as const
        }));
        if (entries.length === 0 && isOn.includes(false)) {
            add({ path: directory, kind: isOn[0] ? 'left' : 'right', remark: 'an empty directory' });
        }
        const isBranch = ({ kinds }: (typeof entries)[number]): boolean => kinds.every(kind => !kind || kind === 'directories');
        const leaves = entries.filter(entry => !isBranch(entry));
        for (let start = 0; start < leaves.length; start += FILES_AT_ONCE) {
            checkCancelled(token);
            await Promise.all(leaves.slice(start, start + FILES_AT_ONCE).map(({ path, kinds }) => compareEntry(path, kinds)));
        }
        for (const { path, kinds } of entries.filter(isBranch)) {
            checkCancelled(token);
            await walk(path, both(kinds, Boolean));
        }
    };

    await walk('', [true, true]);
    return differences;
}

type Finding = Omit<Difference, 'path'>;

function both<T, U>([left, right]: Pair<T>, change: (value: T) => U): Pair<U> {
    return [change(left), change(right)];
}

function unreadable(error: unknown): Finding {
    return { kind: 'unreadable', remark: causeOf(error) };
}

async function kindsIn({ disk, path }: Place): Promise<Map<string, Kind>> {
    const entries = await disk.entries(path);
    const named = (Object.keys(entries) as Kind[]).flatMap(kind => entries[kind].map(name => [name, kind] as const));
    return new Map(named.filter(([name]) => !REPOSITORY_DATA.has(name)));
}

async function compareLinks(links: Pair<Place>): Promise<Finding | undefined> {
    const [left, right] = await Promise.all(both(links, ({ disk, path }) => disk.readLink(path)));
    return left === right ? undefined : { kind: 'differs', remark: `links to ${left} and to ${right}` };
}

async function compareFiles(files: Pair<Place>, token: CancellationToken): Promise<Finding | undefined> {
    const [left, right] = await Promise.all(both(files, ({ disk, path }) => disk.stat(path)));
    if (left.kind !== 'file' || right.kind !== 'file') {
        return left.kind === right.kind ? undefined : { kind: 'differs', remark: 'only one is a regular file' };
    }
    let isSame = left.size === right.size;
    for (let position = 0; isSame && position < left.size && !token.isCancellationRequested; position += CHUNK_SIZE) {
        const length = Math.min(CHUNK_SIZE, left.size - position);
        const chunks = await Promise.all(both(files, ({ disk, path }) => disk.read(path, position, length)));
        isSame = chunks[0].equals(chunks[1]);
    }
    return isSame ? undefined : { kind: 'differs' };
}

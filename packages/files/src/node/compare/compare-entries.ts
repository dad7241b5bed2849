import { CancellationToken, checkCancelled } from '@theia/core/lib/common/cancellation';
import { Difference } from '../../common/scan-protocol';
import { causeOf, DiskEntries, Place } from '../disk';

const CHUNK_SIZE = 1024 * 1024;
const KIND_NAMES = { directories: 'a directory', files: 'a file', links: 'a link' };

export type Kind = keyof DiskEntries;
export type Pair<T> = readonly [left: T, right: T];
export type Finding = Omit<Difference, 'path'>;

export function both<T, U>([left, right]: Pair<T>, change: (value: T, side: number) => U): Pair<U> {
    return [change(left, 0), change(right, 1)];
}

export function unreadable(error: unknown): Finding {
    return { kind: 'unreadable', remark: causeOf(error) };
}

export async function kindsIn({ disk, path }: Place): Promise<Map<string, Kind>> {
    const entries = await disk.entries(path);
    return new Map((Object.keys(entries) as Kind[]).flatMap(kind => entries[kind].map(name => [name, kind] as const)));
}

/** Compares two entries of one name, at least one of which is a file or a link. It compares bytes, and the targets of links. */
export async function compareEntries(
    places: Pair<Place>,
    [left, right]: Pair<Kind | undefined>,
    token: CancellationToken
): Promise<Finding | undefined> {
    if (!left || !right) {
        return { kind: left ? 'left' : 'right', remark: (left ?? right) === 'links' ? 'a link' : undefined };
    }
    if (left !== right) {
        return { kind: 'differs', remark: `${KIND_NAMES[left]} and ${KIND_NAMES[right]}` };
    }
    const finding = await (left === 'links' ? compareLinks(places) : compareFiles(places, token)).catch(unreadable);
    checkCancelled(token);
    return finding;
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

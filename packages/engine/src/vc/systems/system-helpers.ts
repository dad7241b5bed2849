import { isAbsolute } from 'node:path';
import { CopyStates, packStates } from '../model/copy-states';
import { takesState } from '../model/vc-actions';
import { Annotation, FileState, isDirectoryPath, LogEntry, RevisionInfo, withoutSlash } from '../model/vc-data';
import { isChange, VcState } from '../model/vc-state';
import { Status } from '../vc-system';

/**
 * Marks the files that a newer revision changes. `outgoing` are those that commits of this copy's own have changed.
 * Returns the states that `needs-merge` has replaced.
 */
export function markIncoming(
    states: Map<string, VcState>,
    incoming: Iterable<string>,
    outgoing: Iterable<string> = []
): Map<string, VcState> {
    const committed = new Set(outgoing);
    const ownStates = new Map<string, VcState>();
    for (const path of new Set(incoming)) {
        const state = states.get(path);
        if (state === 'conflict') {
            continue;
        }
        if ((isChange(state) && state !== 'needs-patch') || committed.has(path)) {
            ownStates.set(path, state ?? 'up-to-date');
        }
        states.set(path, ownStates.has(path) ? 'needs-merge' : 'needs-patch');
    }
    return ownStates;
}

export function conflictsIn(states: ReadonlyMap<string, VcState>): string[] {
    return [...states].filter(([, state]) => state === 'conflict').map(([path]) => path);
}

/** The files with the states that a status gives them, whatever newer revisions there are. */
export function withOwnStates({ states, ownStates }: Status, files: readonly FileState[]): FileState[] {
    const all = new CopyStates(packStates(new Map([...states, ...(ownStates ?? [])])));
    return files.map(({ path }) => ({ path, state: all.stateOf(withoutSlash(path)) }));
}

/** Whether a path from a working copy's root stays below it. */
export function isInside(path: string): boolean {
    return !isAbsolute(path) && !path.split('/').includes('..');
}

export function pathsOf(files: readonly FileState[]): string[] {
    return files.map(({ path }) => withoutSlash(path));
}

export function splitByState(files: readonly FileState[], state: VcState): [having: FileState[], others: FileState[]] {
    return [files.filter(file => file.state === state), files.filter(file => file.state !== state)];
}

export function uncommittedIn(states: ReadonlyMap<string, VcState>, ownStates?: ReadonlyMap<string, VcState>): string[] {
    return [...states]
        .filter(([path, state]) => takesState('commit', ownStates?.get(path) ?? state))
        .map(([path]) => withoutSlash(path));
}

/** Before a commit that cannot be given paths, and so takes all of `taken`. */
export function checkAllChosen(taken: readonly string[], files: readonly FileState[], what = 'The merge'): void {
    const chosen = new Set(pathsOf(files));
    const left = taken.filter(path => !chosen.has(path));
    if (left.length > 0) {
        throw new Error(
            `${what} can be committed only together with ${left[0]}${left.length > 1 ? ` and ${left.length - 1} more` : ''}.`
        );
    }
}

/** So written, no path passes for an option. */
export function dotted(paths: readonly string[]): string[] {
    return paths.map(path => `./${path}`);
}

export function splitAtNul(text: string): string[] {
    return text.split('\0').filter(Boolean);
}

/** From each line's revision and a log that describes them. */
export function annotationOf(lines: string[], log: readonly (RevisionInfo & { revision: string })[]): Annotation {
    const described = new Map(
        log.map(({ revision, label, author, date, message }) => [revision, { label, author, date, message }])
    );
    const infoOf = (revision: string): RevisionInfo =>
        described.get(revision) ?? { label: revision.slice(0, 10), author: '', date: '', message: '' };
    return { lines, revisions: Object.fromEntries([...new Set(lines)].map(revision => [revision, infoOf(revision)])) };
}

/** Of a log of the whole tree, what concerns a directory, or a file under its present and earlier names. */
export function entriesAbout(entries: readonly LogEntry[], path: string): LogEntry[] {
    let name: string | undefined = path;
    return entries.flatMap(entry => {
        const files = entry.files.filter(file => (isDirectoryPath(path) ? file.path.startsWith(path) : file.path === name));
        if (!isDirectoryPath(path) && files.length > 0) {
            name = files[0].oldPath ?? (files[0].change === 'added' ? undefined : name);
        }
        return files.length > 0 ? [{ ...entry, files }] : [];
    });
}

export function newestFirst(entries: readonly LogEntry[]): LogEntry[] {
    return entries.toSorted((left, right) => Date.parse(right.date) - Date.parse(left.date));
}

/** Reads some files at a time, so that a large tree neither takes turns nor runs out of descriptors. */
export async function inBatches<T>(items: readonly T[], visit: (item: T) => Promise<unknown>): Promise<void> {
    const size = 32;
    for (let start = 0; start < items.length; start += size) {
        await Promise.all(items.slice(start, start + size).map(visit));
    }
}

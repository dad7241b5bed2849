import { CopyStates } from '@ecb/engine/lib/vc/model/copy-states';
import { hasBase, VcState } from '@ecb/engine/lib/vc/model/vc-state';
import { URI } from '@theia/core';
import { CopyInfo, isDirectoryPath, PackedStatus, withoutSlash } from '../../common/vc-protocol';

/** What the page knows of one working copy. */
export class TrackedCopy {
    readonly root: URI;
    states: CopyStates | undefined;
    status: PackedStatus | undefined;
    /** Both ways: from the old path to the new one, and back. */
    renamed = new Map<string, string>();
    /** Why there are no states. */
    problem: string | undefined;
    /** The next look at it starts a status. */
    isStale = true;
    /** Grows whenever a file's base may have become another. */
    baseVersion = 0;

    constructor(readonly info: CopyInfo) {
        this.root = new URI(info.root);
    }

    /** Returns whether anything looks different. */
    accept(status: PackedStatus): boolean {
        if (status.revision === undefined || status.revision !== this.status?.revision) {
            this.baseVersion++;
        }
        const isNew = JSON.stringify(status) !== JSON.stringify(this.status);
        if (isNew) {
            this.states = new CopyStates(status.paths);
            this.renamed = new Map([...status.renames.map(([path, oldPath]) => [oldPath, path] as const), ...status.renames]);
        }
        this.status = status;
        this.problem = undefined;
        return isNew;
    }

    fail(problem: string): void {
        this.states = this.status = undefined;
        this.problem = problem;
    }
}

/** A directory in its working copy. */
export interface Place {
    copy: TrackedCopy;
    /** Empty, or with a slash at its end. */
    prefix: string;
    /** As the user has reached it, perhaps through a link. */
    directory: URI;
}

/** A file or directory in its working copy. A directory's path is its prefix. */
export interface Target {
    place: Place;
    path: string;
    uri: URI;
}

export function isDirectory({ path }: Target): boolean {
    return isDirectoryPath(path);
}

export function stateOf({ place, path }: Target): VcState | undefined {
    return place.copy.states?.stateOf(withoutSlash(path));
}

/** The other half of a rename. */
export function renamedWith({ place, path }: Target): Target | undefined {
    const bare = withoutSlash(path);
    const other = place.copy.renamed.get(bare);
    return other === undefined ? undefined : targetAt(place, other + path.slice(bare.length));
}

/** The target as its base revision knows it: itself, or under its name before a rename. */
export function inBase(target: Target): Target | undefined {
    const state = stateOf(target);
    return hasBase(state) ? target : state === 'added' ? renamedWith(target) : undefined;
}

/** The URI of another path of the copy, by the user's way where that leads there. */
export function targetAt(place: Place, path: string): Target {
    const { copy, prefix, directory } = place;
    const steps = prefix.split('/').length - 1;
    const root = `${directory.path.toString()}/`.endsWith(`/${prefix}`) ? directory.allLocations[steps] : copy.root;
    const [base, rest] = path.startsWith(prefix) ? [directory, path.slice(prefix.length)] : [root, path];
    return { place, path, uri: rest ? base.resolve(withoutSlash(rest)) : base };
}

import { ChangeAction } from './model/vc-actions';
import { Annotation, FileState, LogEntry } from './model/vc-data';
import { Operation } from './model/vc-operation';
import { VcState } from './model/vc-state';
import { WorkingCopy } from './working-copy';

export interface Status {
    /** By path. What is not listed is up to date, or shares the state of an unknown or ignored directory above it. */
    states: Map<string, VcState>;
    branch?: string;
    /** Where one revision is the base of all files. */
    revision?: string;
    /** The paths of working copies inside this one. */
    nested?: string[];
    /** By the path of an added file or directory, the removed one that it was renamed from. */
    renames?: Map<string, string>;
    /** A merge waits for its commit, which has to take all of it. This is a short way to give `operation`. */
    isMerging?: boolean;
    operation?: Operation;
    /** The states that `needs-merge` hides, by path. A file that is changed only by the copy's own commits is `up-to-date`. */
    ownStates?: Map<string, VcState>;
    /** The paths at which the disk has something that the system does not track, such as a file in place of a directory. */
    obstructed?: string[];
    /** The system's records, whose change calls for a new status. A path that ends in a slash stands for all in that directory. */
    watched: string[];
}

export type Change = (copy: WorkingCopy, files: FileState[], message: string) => Promise<unknown>;

export const VcSystem = Symbol('VcSystem');
/**
 * A version-control system. Bind one in a backend module to add it.
 * Paths are relative to the copy's root, with slashes. The menus offer the optional methods that a system has.
 */
export interface VcSystem {
    /** As in the setting `ecb.vc.systems`. */
    id: string;
    name: string;
    /** The entry that makes a directory the root of a working copy. */
    marker: string;
    /** A copy holds only the files of its root. */
    perDirectory?: boolean;
    /** Asked only of a directory that has the marker. */
    isRoot?(directory: string): Promise<boolean>;
    /** Asked of a directory that no marker claims. */
    isUnmarkedRoot?(directory: string): Promise<boolean>;

    /** Must take no lock, ask no server, and unless `copy.isTrusted` run nothing that the repository names. */
    status(copy: WorkingCopy): Promise<Status>;
    /** Without a revision, the base. This, `log` and `annotate` are held to `copy.isTrusted` too. */
    read(copy: WorkingCopy, path: string, revision?: string): Promise<Buffer>;
    /** A directory's path is empty or ends in a slash. */
    log?(copy: WorkingCopy, path: string): Promise<LogEntry[]>;
    annotate?(copy: WorkingCopy, path: string): Promise<Annotation>;

    /** Whether `askServer` or a change might run a program that the repository names. If so, or without this method, they need trust. */
    namesPrograms?(copy: WorkingCopy, files: FileState[]): Promise<boolean>;
    /** Learns what is new on the server, for the next `status`. It leaves the working files alone. */
    askServer?(copy: WorkingCopy): Promise<unknown>;
    /**
     * `revert` must leave an added file on the disk, and change no file that it is not given.
     * ECB checks that nothing is in its way, keeps a copy of the files, and puts them back if it fails.
     */
    changes?: Partial<Record<ChangeAction, Change>>;
    /** The endings of the files that the system writes beside one with a conflict, may hold the user's text, and go with a revert. */
    conflictSuffixes?: string[];
    /** For a system whose `revert` can go to a newer revision: that of a file's base. Old text is never put over a newer base. */
    baseRevision?(copy: WorkingCopy, path: string): Promise<string>;
    /** Finishes the step of `Status.operation`, which has no conflict left and perhaps no file. The default is `changes.commit`. */
    continueOperation?: Change;
    /** By path, the texts that `revert` would drop and that are neither on the disk nor in a revision, such as those in Git's index. */
    stagedTexts?(copy: WorkingCopy, paths: string[]): AsyncIterable<[path: string, text: Buffer]>;
}

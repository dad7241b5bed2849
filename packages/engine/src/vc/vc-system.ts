import { Annotation, ChangeAction, FileState, LinesInRevision, LogEntry, Operation, UnknownContent, VcState } from './model';
import { WorkingCopy } from './working-copy';

export interface Status {
    /**
     * The state of each path. A path that is not listed is up to date, or shares the state of an unknown or ignored directory
     * above it.
     */
    states: Map<string, VcState>;
    branch?: string;
    /** The base revision, if all files have the same one. */
    revision?: string;
    /** The paths of working copies inside this one. */
    nested?: string[];
    /** Maps the path of an added file or directory to the removed path from which it was renamed. */
    renames?: Map<string, string>;
    /** A merge waits for its commit, which has to take all of it. This is a short way to give `operation`. */
    isMerging?: boolean;
    operation?: Operation;
    /** The states that `needs-merge` hides, by path. A file that is changed only by the copy's own commits is `up-to-date`. */
    ownStates?: Map<string, VcState>;
    /** The disk ignores the case of names, so it may spell a path differently. */
    ignoresCase?: boolean;
    /** The paths at which the disk has something that the system does not track, such as a file in place of a directory. */
    obstructed?: string[];
    /** The system's records, whose change calls for a new status. A path that ends in a slash stands for all in that directory. */
    watched: string[];
}

/** The commits that changed the files below a directory, the newest first. */
export interface Activity {
    commits: Pick<LogEntry, 'date' | 'files'>[];
    /** A sentence that says why older commits are missing. */
    gap?: string;
}

export type Change = (copy: WorkingCopy, files: FileState[], message: string) => Promise<unknown>;

export const VcSystem = Symbol('VcSystem');
/**
 * A version-control system. Bind one in a backend module to add it.
 * Paths are relative to the copy's root, with slashes. The menus offer the optional methods that a system has.
 */
export interface VcSystem {
    /** The system's name in the setting `ecb.vc.systems`. */
    id: string;
    name: string;
    /** The entry that makes a directory the root of a working copy. */
    marker: string;
    /** Whether a working copy holds only the files of its root directory, as in RCS. */
    perDirectory?: boolean;
    /** Whether `add`, `resolve` and `commit` find a file whose name is not in UTF-8. Otherwise ECB refuses it by name. */
    takesAnyName?: boolean;
    /** Whether a directory is the root of a working copy. ECB asks this only about a directory that has the marker. */
    isRoot?(directory: string): Promise<boolean>;
    /** Whether a directory is a root although it has no marker. ECB asks this only if no marker claims the directory. */
    isUnmarkedRoot?(directory: string): Promise<boolean>;

    /**
     * Reads the states. It must take no lock and ask no server, and unless `copy.isTrusted` it must run nothing that the
     * repository names.
     */
    status(copy: WorkingCopy): Promise<Status>;
    /**
     * Reads a file in a revision, or without one in its base. Like `status`, this method, `log` and `annotate` must respect
     * `copy.isTrusted`.
     */
    read(copy: WorkingCopy, path: string, revision?: string): Promise<Buffer>;
    /** The revisions of a file or directory. A directory's path is empty or ends in a slash. */
    log?(copy: WorkingCopy, path: string): Promise<LogEntry[]>;
    /** Like `log` of a directory, but it reaches much further back. Without it, the overview and the map make do with `log`. */
    activity?(copy: WorkingCopy, path: string, since?: Date): Promise<Activity>;
    /** The revisions that have changed some lines of a file, wherever those lines stood at the time. It must respect `copy.isTrusted`. */
    logOfLines?(copy: WorkingCopy, path: string, lines: LinesInRevision): Promise<LogEntry[]>;
    annotate?(copy: WorkingCopy, path: string): Promise<Annotation>;
    /** The content of each of these unknown directories, so that the user learns what `add` leaves out. It must respect `copy.isTrusted`. */
    unknownContents?(copy: WorkingCopy, paths: readonly string[]): Promise<UnknownContent[]>;

    /** Whether `askServer` or a change might run a program that the repository names. If so, or without this method, they need trust. */
    namesPrograms?(copy: WorkingCopy, files: FileState[]): Promise<boolean>;
    /** Learns what is new on the server, for the next `status`. It leaves the working files alone. */
    askServer?(copy: WorkingCopy): Promise<unknown>;
    /** Gets from the server what `read`, `log` or `annotate` lack for a path. They report that as a gap or as `MissingHistory`. */
    fetchHistory?(copy: WorkingCopy, path: string): Promise<unknown>;
    /** Throws if the commit would be refused. ECB calls this before it adds the untracked ones among the files. */
    checkCommit?: Change;
    /**
     * `revert` must leave an added file on the disk, and change no file that it is not given.
     * ECB checks that nothing is in its way, keeps a copy of the files, and puts them back if it fails.
     */
    changes?: Partial<Record<ChangeAction, Change>>;
    /**
     * The endings of the files that the system writes beside a file with a conflict, if they may hold the user's text and a
     * revert removes them.
     */
    conflictSuffixes?: string[];
    /**
     * The revision of a file's base. A system needs this if its `revert` can go to a newer revision, so that ECB never puts old
     * text over a newer base.
     */
    baseRevision?(copy: WorkingCopy, path: string): Promise<string>;
    /** Finishes the step of `Status.operation`, which has no conflict left and perhaps no file. The default is `changes.commit`. */
    continueOperation?: Change;
    /** The texts that `revert` would drop and that are neither on the disk nor in a revision, such as those in Git's index. */
    stagedTexts?(copy: WorkingCopy, paths: string[]): AsyncIterable<[path: string, text: Buffer]>;
}

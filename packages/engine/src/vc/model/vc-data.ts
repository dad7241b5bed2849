import { VcAction } from './vc-actions';
import { Operation } from './vc-operation';
import { VcState } from './vc-state';

export const MAX_LOG_ENTRIES = 500;
/** How long the texts that Revert drops are kept. */
export const KEPT_DAYS = 30;

/** The action would run programs that the repository names, and its folder is not trusted. */
export class UntrustedCopy extends Error {}

/** The working copy lacks a part of its history, which `fetchHistory` can get from its server. */
export class MissingHistory extends Error {}

export interface SystemInfo {
    id: string;
    marker: string;
}

export interface CopyId {
    system: string;
    /** The URI of the working copy's top directory, with symbolic links resolved. */
    root: string;
}

export interface CopyInfo extends CopyId {
    systemName: string;
    /** The name of the system's own directory. */
    marker: string;
    perDirectory: boolean;
    actions: VcAction[];
}

/** Where a directory lies in its working copy. */
export interface Location extends CopyInfo {
    /** The path from the root. It is empty or ends in a slash. */
    prefix: string;
}

export interface CopyRequest extends CopyId {
    /** The URIs of the folders that the user trusts. Only in those may programs run that a repository names. */
    trustedFolders: string[];
    /** How long the repository's server may take. It is given only for a user's command, since nothing else may ask a server. */
    serverSeconds?: number;
}

export interface PackedStatus {
    /** The paths of each state, joined by NUL, because one string is sent to the page many times faster than a list. */
    paths: Partial<Record<VcState, string>>;
    branch?: string;
    /** The base revision, if all files have the same one. */
    revision?: string;
    /** The paths of working copies inside this one. */
    nested: string[];
    renames: [path: string, oldPath: string][];
    operation?: Operation;
    /** The states that `needs-merge` hides. A file that is changed only by the copy's own commits is `up-to-date`. */
    ownStates?: [path: string, state: VcState][];
    /** The disk has two entries that differ only in their Unicode form. */
    hasTwins?: boolean;
}

export interface FileState {
    path: string;
    state: VcState;
}

export interface CopyState {
    copy: Location;
    branch?: string;
    revision?: string;
    /** The paths start at the copy's root. That of a directory ends in a slash. */
    changes: FileState[];
}

export interface UnsavedText {
    path: string;
    text: string;
}

/** The first line of a file that looks like a conflict marker, counted from 1. */
export interface MarkerLine {
    path: string;
    line: number;
}

/** What an unknown directory holds, apart from ignored files. */
export interface UnknownContent {
    /** The repositories of their own at or below the directory, by their paths from the root. They are never added. */
    repositories: string[];
    /** Whether it has a file outside those repositories. */
    hasFiles: boolean;
}

/** The texts that one revert has dropped. */
export interface KeptRevert {
    id: string;
    /** The URI of the working copy's root. */
    root: string;
    /** In ISO 8601. */
    date: string;
    paths: string[];
}

export interface BroughtBack {
    /** The files that have their old text again. */
    inPlace: string[];
    /** The texts that went into new files, since their own files hold other text. */
    beside: { path: string; newPath: string }[];
    /** The unsaved texts, which the caller puts back into its editors. */
    unsaved: UnsavedText[];
    /** One sentence for each text that could not be written. */
    problems: string[];
}

export interface RevisionInfo {
    /** The revision as a user knows it: a short hash or a number. */
    label: string;
    author: string;
    /** In ISO 8601, and perhaps only a day. It is in the author's time zone, if the system records that. */
    date: string;
    message: string;
}

export interface LoggedFile {
    path: string;
    change: 'added' | 'edited' | 'removed';
    /** The file's earlier path, if the revision has renamed it. */
    oldPath?: string;
    /** In the log of some lines, the first of them that the revision has changed, counted from 1 in that revision's text. */
    line?: number;
}

/** Some lines of a file as it is in a revision. They are counted from 1, as an editor shows them. */
export interface LinesInRevision {
    revision: string;
    first: number;
    last: number;
}

export interface LogEntry extends RevisionInfo {
    revision: string;
    parent?: string;
    files: LoggedFile[];
    /** In the last entry, a sentence on what the log lacks until `fetchHistory` has run. */
    gap?: string;
}

export interface Annotation {
    /** The revision of each line of the base. If there is a `gap`, the lines whose revision is not known are empty or left off. */
    lines: string[];
    revisions: Record<string, RevisionInfo>;
    /** A sentence on what the annotation lacks until `fetchHistory` has run. */
    gap?: string;
    /** A sentence on a setting that could not be followed. */
    warning?: string;
}

/** Receives the notifications that `VersionControl` sends of its own accord. */
export interface VcClient {
    /** The system's own files have changed, for example by a commit in a terminal, so the status should be read again. */
    onDidChangeRecords(copy: CopyId): void;
    onOutput(text: string): void;
}

export function isDirectoryPath(path: string): boolean {
    return path === '' || path.endsWith('/');
}

export function withoutSlash(path: string): string {
    return path.replace(/\/$/, '');
}

export function copyKey({ system, root }: CopyId): string {
    return `${system} ${root}`;
}

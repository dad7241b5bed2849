import { ApplicationError } from '@theia/core/lib/common/application-error';
import type { CancellationToken } from '@theia/core/lib/common/cancellation';
import { ChangeAction, VcAction } from './vc-actions';
import { Operation } from './vc-operation';
import { VcState } from './vc-state';

export const VC_SERVER_PATH = '/services/ecb-vc';
export const MAX_LOG_ENTRIES = 500;
/** How long the texts that Revert drops are kept. */
export const KEPT_DAYS = 30;

/** The action would run programs that the repository names, and the workspace is not trusted. */
export const NeedsTrust = ApplicationError.declare(-35701, (message: string) => ({ message, data: undefined }));

/** The backend has answered that a change failed. After any other error of a request, its outcome is unknown. */
export const ChangeFailed = ApplicationError.declare(-35702, (message: string) => ({ message, data: undefined }));

export interface SystemInfo {
    id: string;
    marker: string;
}

export interface CopyId {
    system: string;
    /** A URI, with links resolved. */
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
    /** The URIs of the workspace's folders if it is trusted. */
    trustedFolders: string[];
    /** Given only for a user's command, since nothing else may ask a server. */
    serverSeconds?: number;
}

export interface PackedStatus {
    /** The paths of each state, joined by NUL: one string crosses the wire many times faster than a list. */
    paths: Partial<Record<VcState, string>>;
    branch?: string;
    /** Where one revision is the base of all files. */
    revision?: string;
    /** The paths of working copies inside this one. */
    nested: string[];
    renames: [path: string, oldPath: string][];
    operation?: Operation;
}

export interface FileState {
    path: string;
    state: VcState;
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
    /** For the page to put back into editors. */
    unsaved: UnsavedText[];
    /** One sentence for each text that could not be written. */
    problems: string[];
}

export interface RevisionInfo {
    /** As a user knows it: a short hash or a number. */
    label: string;
    author: string;
    /** In ISO 8601, and perhaps only a day. */
    date: string;
    message: string;
}

export interface LoggedFile {
    path: string;
    change: 'added' | 'edited' | 'removed';
    /** If the revision has renamed it. */
    oldPath?: string;
}

export interface LogEntry extends RevisionInfo {
    revision: string;
    parent?: string;
    files: LoggedFile[];
}

export interface Annotation {
    /** The revision of each line of the base. */
    lines: string[];
    revisions: Record<string, RevisionInfo>;
}

export const VcServer = Symbol('VcServer');
/** Paths are relative to the copy's root, with slashes. */
export interface VcServer {
    systems(): Promise<SystemInfo[]>;
    /** For each directory's URI, its nearest working copy among those of some systems. `*` stands for all. */
    locate(directories: string[], systems: string[]): Promise<(Location | undefined)[]>;
    /** From then on the client hears of changes to the copy's own records. */
    status(request: CopyRequest): Promise<PackedStatus>;
    unwatchAll(): Promise<void>;
    /** Without a revision, the base. */
    read(request: CopyRequest, path: string, revision?: string): Promise<Uint8Array>;
    /** The newest first. A directory's path is empty or ends in a slash. */
    log(request: CopyRequest, path: string, token?: CancellationToken): Promise<LogEntry[]>;
    annotate(request: CopyRequest, path: string, token?: CancellationToken): Promise<Annotation>;
    askServer(request: CopyRequest, token?: CancellationToken): Promise<void>;
    change(
        request: CopyRequest,
        action: Exclude<ChangeAction, 'revert'>,
        files: FileState[],
        message: string,
        token?: CancellationToken
    ): Promise<void>;
    /** Finishes the step that the operation has stopped at, with these files. Gives the cause if a later step fails. */
    continueOperation(
        request: CopyRequest,
        step: string,
        files: FileState[],
        message: string,
        token?: CancellationToken
    ): Promise<string | undefined>;
    conflictMarkers(request: CopyRequest, paths: string[]): Promise<MarkerLine[]>;
    /** Rejects if `revert` would refuse, and changes nothing. */
    checkRevert(request: CopyRequest, files: FileState[]): Promise<void>;
    /** First keeps a copy of the files and of the unsaved texts that the page will drop. Gives nothing if no text is dropped. */
    revert(
        request: CopyRequest,
        files: FileState[],
        unsaved: UnsavedText[],
        token?: CancellationToken
    ): Promise<KeptRevert | undefined>;
    /** The newest first. */
    keptReverts(): Promise<KeptRevert[]>;
    /** `unsavedFiles` are the URIs of the files that have unsaved text now, which are left alone. */
    bringBack(id: string, unsavedFiles: string[]): Promise<BroughtBack>;
}

export interface VcClient {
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

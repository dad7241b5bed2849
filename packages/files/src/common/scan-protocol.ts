import type { IExpression } from '@theia/monaco-editor-core/esm/vs/base/common/glob';
import type { NameOrder } from './listings/natural-order';

export const SCAN_SERVER_PATH = '/services/ecb/scan';

/** The entries of a directory that decide what is ignored in it and below it. */
export const IGNORE_FILES = ['.git', '.gitignore', '.ignore', '.rgignore', '.cvsignore'];

export interface FilePatterns {
    exclude: string[];
    /** Shown although excluded. */
    include: string[];
}

export interface Exclusions {
    directories: string[];
    files: FilePatterns;
    /** The first that matches a directory replaces `files` there. */
    filesByDirectory: ({ directory: string } & Partial<FilePatterns>)[];
    /** Theia's `files.exclude`, which counts from the root. */
    workbench: IExpression;
}

export interface ListingRequest {
    uri: string;
    /** The URI of the source path that it lies in. */
    root: string;
    exclusions?: Exclusions;
    ignored: 'dim' | 'hide' | 'show';
    order: NameOrder;
    /** For a file system that only the page can reach. */
    entries?: Pick<RawDirectory, 'directories' | 'files'>;
}

export interface Link {
    target: string;
    /** A loop leads to itself, or to a directory that it lies in. */
    fault?: 'dangling' | 'loop';
}

/** A directory as the disk has it. A link is among the directories if it leads to one. */
export interface RawDirectory {
    directories: string[];
    files: string[];
    links: [name: string, Link][];
}

/** Names, joined by slashes. Half a million of them cross threads and the socket far faster as one string. */
export type PackedNames = string;

export interface PackedListing {
    directories: PackedNames;
    files: PackedNames;
    /** True for all. */
    ignored: PackedNames | true;
    links: RawDirectory['links'];
    /** How many entries are left out. */
    hidden: number;
    /** Why the directory could not be read. */
    problem?: string;
    missing?: boolean;
    /** Why the rules were not applied. */
    warning?: string;
}

export const EMPTY_LISTING: PackedListing = { directories: '', files: '', ignored: '', links: [], hidden: 0 };

export function unpack(names: PackedNames): string[] {
    return names ? names.split('/') : [];
}

export interface DirectorySummary {
    hasDirectories: boolean;
    hasFiles: boolean;
    problem?: string;
}

export interface Difference {
    /** From the compared directories. */
    path: string;
    kind: 'differs' | 'left' | 'right' | 'unreadable' | 'skipped';
    /** Says what it is, if not a text to compare: a link, an empty directory, or why it cannot be read. */
    remark?: string;
}

/** What is new in a comparison of two directories. The first update has all differences. */
export interface ComparisonUpdate {
    changed: Difference[];
    /** The paths that no longer differ. */
    gone: string[];
    /** Why the directories cannot be compared at present. */
    problem?: string;
    /** Why some changes on disk will not be reported. */
    whyNotFollowed?: string;
}

export interface DirectoryChange {
    uri: string;
    /** Of the entries that have come, gone or changed. None if there are too many to tell. */
    names?: string[];
    /** Otherwise only contents or permissions have changed. */
    isStructural: boolean;
}

export interface ScanClient {
    onDidChangeDirectory(change: DirectoryChange): void;
    onDidCompare(run: number, update: ComparisonUpdate): void;
    /** Git's index or an ignore file has changed, so other entries may be ignored now. */
    onDidChangeIgnoreRules(): void;
}

export const ScanServer = Symbol('ScanServer');
/** Reads directories, here or over SFTP, without asking about each entry as Theia's file service does. */
export interface ScanServer {
    /** A local directory is watched from then on. */
    list(request: ListingRequest): Promise<PackedListing>;
    unwatch(uri: string): Promise<void>;
    /** Reads only the start of a large directory, and then answers that it has everything. */
    summarize(request: ListingRequest): Promise<DirectorySummary>;
    isReadOnly(uri: string): Promise<boolean>;
    /** Ends the page's earlier comparison, and resolves after the first update. Each update carries the number `run`. */
    compare(run: number, left: string, right: string): Promise<void>;
    stopComparing(): Promise<void>;
    /** Compares an entry again, after a change that no watcher sees. */
    recheckCompared(uri: string): Promise<void>;
}

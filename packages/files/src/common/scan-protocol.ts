import type { IExpression } from '@theia/monaco-editor-core/esm/vs/base/common/glob';
import type { NameOrder } from './listings/natural-order';

export const SCAN_SERVER_PATH = '/services/ecb/scan';

/** The entries of a directory that decide what is ignored in it and below it. */
export const IGNORE_FILES = ['.git', '.gitignore', '.ignore', '.rgignore', '.cvsignore'];

export interface FilePatterns {
    exclude: string[];
    /** The files that match these globs are shown even if they are excluded. */
    include: string[];
}

export interface Exclusions {
    directories: string[];
    files: FilePatterns;
    /** The first entry that matches a directory replaces `files` in that directory. */
    filesByDirectory: ({ directory: string } & Partial<FilePatterns>)[];
    /** Theia's `files.exclude`, whose patterns are relative to the source path. */
    workbench: IExpression;
}

export interface ListingRequest {
    uri: string;
    /** The URI of the source path that contains the directory. */
    root: string;
    exclusions?: Exclusions;
    ignored: 'dim' | 'hide' | 'show';
    order: NameOrder;
    /** The directory's entries, if it is on a file system that only the page can read. */
    entries?: Pick<RawDirectory, 'directories' | 'files'>;
}

export interface Link {
    target: string;
    /** A link is a loop if it leads to itself, or to a directory that contains it. */
    fault?: 'dangling' | 'loop';
}

/** A directory as the disk has it. A link is among the directories if it leads to one. */
export interface RawDirectory {
    directories: string[];
    files: string[];
    links: [name: string, Link][];
}

/** Names joined by slashes. Half a million names pass between threads and over the socket far faster as one string than as a list. */
export type PackedNames = string;

export interface PackedListing {
    directories: PackedNames;
    files: PackedNames;
    /** The names of the ignored entries, or true if all are ignored. */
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
    /** The path relative to the two compared directories. */
    path: string;
    kind: 'differs' | 'left' | 'right' | 'unreadable' | 'skipped';
    /** Describes an entry that has no text to compare, such as a link or an empty directory, or says why it cannot be read. */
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
    /** The names of the entries that were added, removed or changed. They are left out if there are too many. */
    names?: string[];
    /** True if entries were added, removed or renamed, and false if only contents or permissions have changed. */
    isStructural: boolean;
}

export interface ScanClient {
    onDidChangeDirectory(change: DirectoryChange): void;
    onDidCompare(run: number, update: ComparisonUpdate): void;
    /** Git's index or an ignore file has changed, so other entries may be ignored now. */
    onDidChangeIgnoreRules(): void;
}

export const ScanServer = Symbol('ScanServer');
/** Reads directories on this machine or over SFTP. Unlike Theia's file service, it makes no request for each entry. */
export interface ScanServer {
    /** Lists a directory. A local directory is watched from then on. */
    list(request: ListingRequest): Promise<PackedListing>;
    unwatch(uri: string): Promise<void>;
    /** Says whether a directory has files and subdirectories. Only the start of a large one is read, and it is assumed to have both. */
    summarize(request: ListingRequest): Promise<DirectorySummary>;
    isReadOnly(uri: string): Promise<boolean>;
    /** Ends the page's earlier comparison, and resolves after the first update. Each update carries the number `run`. */
    compare(run: number, left: string, right: string): Promise<void>;
    stopComparing(): Promise<void>;
    /** Compares an entry again, after a change that no watcher sees. */
    recheckCompared(uri: string): Promise<void>;
}

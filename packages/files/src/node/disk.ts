export interface DiskEntries {
    directories: string[];
    /** The regular files, and also pipes and devices. */
    files: string[];
    links: string[];
}

export interface DiskStat {
    kind: 'file' | 'directory' | 'special';
    size: number;
    /** The time of the last change, in a unit that the disk chooses. */
    modified: number;
}

/** A file system to read, local or remote. Paths are separated by slashes, and errors have Node's codes. */
export interface Disk {
    /** Lists a directory. The disk may stop once it has `limit` entries. */
    entries(path: string, limit?: number): Promise<DiskEntries>;
    /** Describes a file or directory, following links. */
    stat(path: string): Promise<DiskStat>;
    readLink(path: string): Promise<string>;
    realPath(path: string): Promise<string>;
    /** Reads a part of a file. The result is shorter than `length` only at the end of the file. */
    read(path: string, position: number, length: number): Promise<Buffer>;
    isReadOnly(path: string): Promise<boolean>;
}

export interface Place {
    disk: Disk;
    path: string;
}

export interface Typed {
    isDirectory(): boolean;
    isFile(): boolean;
    isSymbolicLink(): boolean;
}

export function addEntry(entries: DiskEntries, name: string, type: Typed): void {
    (type.isDirectory() ? entries.directories : type.isSymbolicLink() ? entries.links : entries.files).push(name);
}

export function diskStatOf(stat: Typed & { size: number; mtime: number | Date }): DiskStat {
    return {
        kind: stat.isFile() ? 'file' : stat.isDirectory() ? 'directory' : 'special',
        size: stat.size,
        modified: Number(stat.mtime)
    };
}

const CAUSES: Record<string, string> = {
    EACCES: 'permission denied',
    EPERM: 'permission denied',
    ENOENT: 'it does not exist',
    ENOTDIR: 'it is not a directory',
    ELOOP: 'its links form a loop'
};

export function codeOf(error: unknown): string {
    return (error as NodeJS.ErrnoException | undefined)?.code ?? '';
}

export function causeOf(error: unknown): string {
    return CAUSES[codeOf(error)] ?? (error as Error).message;
}

export interface DiskEntries {
    directories: string[];
    /** With pipes and devices. */
    files: string[];
    links: string[];
}

export interface DiskStat {
    kind: 'file' | 'directory' | 'special';
    size: number;
    /** The time of its last change, in a unit of the disk's choice. */
    modified: number;
}

/** A file system to read, local or remote. Paths are separated by slashes, and errors have Node's codes. */
export interface Disk {
    /** It may stop once it has `limit` entries. */
    entries(path: string, limit?: number): Promise<DiskEntries>;
    /** Follows links. */
    stat(path: string): Promise<DiskStat>;
    readLink(path: string): Promise<string>;
    realPath(path: string): Promise<string>;
    /** Gives fewer bytes only at the end of the file. */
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

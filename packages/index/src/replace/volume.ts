export type Content = Uint8Array | AsyncIterable<Uint8Array>;

export interface FileFacts {
    isRegular: boolean;
    mode: number;
    uid: number;
    gid: number;
    /** The number of names that the file has, which is more than one if it has hard links. */
    links: number;
}

/** The steps of replacing a file on one machine: this one, or one that SFTP reaches. Errors have Node's codes. */
export interface Volume<C extends Content = Content> {
    /** Names the machine in the copies that are kept for recovery. It is empty for this machine. */
    readonly id: string;
    /** The file that a symbolic link leads to, or else the path itself. */
    target(path: string): Promise<string>;
    /** Gives nothing if there is no such file. */
    facts(path: string): Promise<FileFacts | undefined>;
    /** The path of another name in the file's directory. */
    beside(path: string, name: string): string;
    namesBeside(path: string): Promise<string[]>;
    read(path: string): Promise<Uint8Array>;
    /** Writes a new file through to the disk. It rejects before it reads the content if the file cannot be made. */
    create(path: string, content: C, mode: number | undefined): Promise<void>;
    /** Gives the draft the owner and permissions of the original, and says whether that has worked. */
    inherit(draft: string, original: string, facts: FileFacts): Promise<boolean>;
    /** Takes the place of an existing file in one step, or rejects with `ENOTSUP` if the machine cannot do that. */
    rename(from: string, to: string, overwrites: boolean): Promise<void>;
    /** Writes over the start of the file, and only then cuts the file to the new length. */
    overwrite(path: string, bytes: Uint8Array): Promise<void>;
    remove(path: string): Promise<void>;
}

export function errorCode(error: unknown): string {
    return (error as NodeJS.ErrnoException | undefined)?.code ?? '';
}

/** For `catch`: turns the error of a missing file into `undefined`. */
export function unlessMissing(error: unknown): undefined {
    if (errorCode(error) !== 'ENOENT') {
        throw error;
    }
    return undefined;
}

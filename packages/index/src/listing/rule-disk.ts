import { lstatSync, readFileSync, realpathSync, Stats, statSync } from 'node:fs';
import { sep } from 'node:path';
import { ByteString, bytesOf, isAscii, textOf } from './byte-string';

export interface RuleFileStatus {
    isFile: boolean;
    size: number;
    /** A text that changes whenever the file does. */
    stamp: string;
}

/** A file system from which ignore files and Git's records are read. Paths have slashes, and errors have Node's codes. */
export interface RuleDisk {
    /** The user's own Git settings count only on this machine. */
    isLocal: boolean;
    /** The status of a file, following links. For a missing file it may either fail or give `undefined`. */
    stat(path: ByteString): Promise<RuleFileStatus | undefined>;
    read(path: ByteString, size: number): Promise<Buffer>;
    isLink(path: ByteString): Promise<boolean>;
    realPath(path: ByteString): Promise<ByteString>;
}

/** The calls are synchronous, because a walk makes thousands of them and each would cost several times as much in a thread. */
export const localRuleDisk: RuleDisk = {
    isLocal: true,
    async stat(path) {
        const status = statSync(nativePath(path), { throwIfNoEntry: false });
        return status && ruleFileStatus(status);
    },
    read: async path => readFileSync(nativePath(path)),
    isLink: async path => lstatSync(nativePath(path)).isSymbolicLink(),
    realPath: async path => realpathSync.native(nativePath(path), 'latin1').replaceAll(sep, '/')
};

export function ruleFileStatus(status: Stats): RuleFileStatus {
    const { ino, size, mtimeMs, ctimeMs } = status;
    return { isFile: status.isFile(), size, stamp: `${ino} ${size} ${mtimeMs} ${ctimeMs}` };
}

/** What Node's file functions take for a path. */
export function nativePath(path: ByteString): string | Buffer {
    return isAscii(path) ? path : Buffer.from(path, 'latin1');
}

/** A path of this machine in the form that a `RuleDisk` takes. */
export function rulePath(path: string): ByteString {
    return bytesOf(path.replaceAll(sep, '/'));
}

export function shownPath(path: ByteString): string {
    return textOf(path).replaceAll('/', sep);
}

export function withSlash(directory: ByteString): ByteString {
    return directory.endsWith('/') ? directory : `${directory}/`;
}

/** A path from one of Git's files, which is absolute or starts in the directory. */
export function resolvedIn(directory: ByteString, path: ByteString): ByteString {
    return /^(?:\/|[a-z]:[\\/])/i.test(path) ? path : withSlash(directory) + path;
}

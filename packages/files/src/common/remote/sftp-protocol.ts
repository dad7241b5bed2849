import type { FileType, Stat } from '@theia/filesystem/lib/common/files';

export const SFTP_SERVER_PATH = '/services/ecb/sftp';

export interface LoginOptions {
    keyFiles: string[];
    knownHostsFile: string;
    timeoutSeconds: number;
    /** The fingerprint of an unknown host's key, which the user has accepted. */
    acceptedKey?: string;
    passphrase?: { keyFile: string; text: string };
}

export type LoginResult =
    | { status: 'connected' }
    | { status: 'unknown-host'; keyType: string; fingerprint: string }
    | { status: 'locked-key'; keyFile: string }
    /** The summary is a word or two for the host's row. */
    | { status: 'failed'; summary: string; reason: string };

/** What the page shows of a host. */
export interface HostState {
    isConnecting?: boolean;
    /** Why the host is not connected, in a word or two for its row. */
    summary?: string;
    /** Why the host is not connected, in a sentence. */
    reason?: string;
}

export interface SftpClient {
    onDidChangeConnection(authority: string, isConnected: boolean): void;
}

export const SftpServer = Symbol('SftpServer');
/**
 * Only `connect` makes the first connection to a host. The other methods restore a dropped connection, and fail if there never
 * was one.
 */
export interface SftpServer {
    connect(authority: string, options: LoginOptions): Promise<LoginResult>;
    disconnect(authority: string): Promise<void>;

    stat(uri: string): Promise<Stat>;
    readdir(uri: string): Promise<[string, FileType][]>;
    readFile(uri: string): Promise<Uint8Array>;
    /** Replaces the file whole or not at all. With `expected`, it refuses if the file no longer has that version. */
    writeFile(uri: string, content: Uint8Array, expected?: string): Promise<void>;
    mkdir(uri: string): Promise<void>;
    delete(uri: string, recursive: boolean): Promise<void>;
    rename(from: string, to: string): Promise<void>;
}

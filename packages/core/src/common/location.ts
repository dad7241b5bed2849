import { isUri } from '@ecb/index/lib/model/definition';
import { URI } from '@theia/core';

export const SSH_SCHEME = 'ssh';
/** The texts of these schemes are logs and not source code. */
export const OUTPUT_SCHEMES = ['output', 'inmemory'];

/** Whether a URI names a file on this machine or another, and not an untitled text or the like. */
export function isOnDisk({ scheme }: URI): boolean {
    return scheme === 'file' || scheme === SSH_SCHEME;
}

/** Where a file is, as a user would write it: a path, or an address if it is not on this machine. */
export function locationOf(uri: URI): string {
    return uri.scheme === 'file' || !uri.authority ? uri.path.fsPath() : `${uri.scheme}://${uri.authority}${uri.path.toString()}`;
}

/** The name by which the backend knows a file: its path, or its URI if it is not on this machine. */
export function pathOf(uri: URI): string {
    return uri.scheme === 'file' ? uri.path.fsPath() : uri.toString();
}

export function uriOf(path: string): URI {
    return isUri(path) ? new URI(path) : URI.fromFilePath(path);
}

export function checkLocal(uri: URI, what: string): URI {
    if (uri.scheme !== 'file') {
        throw new Error(`${what} works only on this machine, and ${locationOf(uri)} is not on it.`);
    }
    return uri;
}

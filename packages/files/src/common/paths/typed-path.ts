import { SSH_SCHEME } from '@ecb/core/lib/common/location';
import { URI } from '@theia/core/lib/common/uri';
import { parseSshAddress } from '../remote/ssh-address';

export interface PathBases {
    home: URI;
    /** Where a relative path starts. */
    current?: URI;
}

/** Reads a path or an address as a user writes it, so `#`, `?` and `%` are parts of names. Throws if the text is neither. */
export function parseTypedPath(text: string, { home, current }: PathBases): URI {
    const [, scheme, authority, rest] = /^([a-z][\w+.-]+):\/\/([^/]*)(.*)$/is.exec(text) ?? [];
    if (scheme?.toLowerCase() === SSH_SCHEME) {
        parseSshAddress(authority);
        return tidy(URI.fromComponents({ scheme: SSH_SCHEME, authority, path: rest || '/', query: '', fragment: '' }));
    }
    if (scheme?.toLowerCase() === 'file') {
        return tidy(new URI(text).withScheme('file'));
    }
    if (scheme) {
        throw new Error(`${scheme}:// is not supported. Write a path, or ssh://user@host:port/path.`);
    }
    if (/^(\/|\\\\|[a-z]:[\\/])/i.test(text)) {
        return tidy(URI.fromFilePath(text));
    }
    if (/^~([\\/]|$)/.test(text)) {
        return tidy(home.resolve(text.slice(2)));
    }
    if (!current || !text) {
        throw new Error(text ? `${text} is a relative path, and no folder is open.` : 'The path is empty.');
    }
    return tidy(current.resolve(text));
}

/** Normalizes a URI, so that two spellings of one place are equal. */
function tidy(uri: URI): URI {
    const path = uri.path.normalize().toString();
    return new URI(uri.withPath(path.replace(/(?<=[^:])\/+$/, '') || '/').toString());
}

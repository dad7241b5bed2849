export interface FileTarget {
    kind: 'file';
    /** The parts of the path, which may be `..`. A link within the document has none. */
    segments: string[];
    /** Whether the path starts at the top of the tree, and not at the document's folder. */
    isFromRoot: boolean;
    fragment: string;
    /** The line that a fragment such as `L10` or `L10-L20` names, counted from 0. */
    line?: number;
}

export type LinkTarget =
    | FileTarget
    | { kind: 'web'; url: string; host: string }
    /** `data` is an image that is written out in the address. */
    | { kind: 'mail' | 'data'; url: string }
    | { kind: 'refused' };

/** What the address of a link or an image leads to. Any scheme that could run something or name a share on a network is refused. */
export function targetOf(written: string): LinkTarget {
    // Browsers ignore these characters in an address, and take a backslash for a slash.
    const address = written
        .replace(/\p{Cc}/gu, '')
        .trim()
        .replace(/\\|%5c/gi, '/');
    if (/^(https?:|\/\/)/i.test(address)) {
        return webTarget(address.replace(/^\/\//, 'https://'));
    }
    if (/^mailto:/i.test(address)) {
        return { kind: 'mail', url: address };
    }
    if (/^data:image\/[\w+.-]+[;,]/i.test(address)) {
        return { kind: 'data', url: address };
    }
    if (/^[a-z][a-z\d+.-]*:/i.test(address)) {
        return { kind: 'refused' };
    }
    const [, path, fragment = ''] = /^([^?#]*)[^#]*(?:#([^]*))?/.exec(address)!;
    const line = /^L([1-9]\d{0,8})(C\d+)?(-L?\d+(C\d+)?)?$/.exec(fragment)?.[1];
    return {
        kind: 'file',
        segments: decoded(path).split(/[/\\]/).filter(Boolean),
        isFromRoot: path.startsWith('/'),
        fragment: decoded(fragment),
        line: line === undefined ? undefined : Number(line) - 1
    };
}

function webTarget(address: string): LinkTarget {
    try {
        const { href, host } = new URL(address);
        return { kind: 'web', url: href, host };
    } catch {
        return { kind: 'refused' };
    }
}

function decoded(text: string): string {
    try {
        return decodeURIComponent(text);
    } catch {
        // A file's name may have a percent sign that starts no escape.
        return text;
    }
}

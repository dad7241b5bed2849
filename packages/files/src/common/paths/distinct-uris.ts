import type { URI } from '@theia/core';

/** Each stays in its first place. */
export function distinctUris(uris: Iterable<URI>): URI[] {
    return [...new Map([...uris].map(uri => [uri.toString(), uri])).values()];
}

import type { URI } from '@theia/core';

/** Removes duplicates. Each URI keeps the place of its first occurrence. */
export function distinctUris(uris: Iterable<URI>): URI[] {
    return [...new Map([...uris].map(uri => [uri.toString(), uri])).values()];
}

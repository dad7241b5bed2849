import { Resource } from '@theia/core';

/**
 * A text that is decoded from bytes but is not a file, such as an old revision. A diff needs the bytes to report the differences
 * that decoding removes. The resource's `encoding` says how the bytes are decoded.
 */
export interface ResourceWithBytes extends Resource {
    readBytes(): Promise<Uint8Array>;
}

export function hasBytes(resource: Resource): resource is ResourceWithBytes {
    return 'readBytes' in resource;
}

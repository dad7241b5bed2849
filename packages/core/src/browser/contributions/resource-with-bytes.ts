import { Resource } from '@theia/core';

/**
 * A text that is decoded from bytes but is no file, such as an old revision. A diff needs the bytes to name the differences
 * that decoding removes. The resource's `encoding` says how they are decoded.
 */
export interface ResourceWithBytes extends Resource {
    readBytes(): Promise<Uint8Array>;
}

export function hasBytes(resource: Resource): resource is ResourceWithBytes {
    return 'readBytes' in resource;
}

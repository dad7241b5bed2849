import { pathOf, serverPlatform } from '@ecb/core/lib/browser';
import { withSlashes } from '@ecb/platform/lib/paths';
import { URI } from '@theia/core';

/** The path by which the map knows a directory or file. It has slashes on every platform, and none at its end. */
export function mapPathOf(uri: URI): string {
    return withSlashes(pathOf(uri), serverPlatform()).replace(/(?<=[^/:])\/$/, '');
}

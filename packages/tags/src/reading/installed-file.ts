import { existsSync } from 'node:fs';
import * as path from 'node:path';

/**
 * Finds a file that is shipped with ECB. The code runs from bundles at several depths, so it looks for the nearest `wasm` or
 * `resources` folder above itself.
 */
export function installedFile(name: string): string {
    for (let folder = __dirname; folder !== path.dirname(folder); folder = path.dirname(folder)) {
        const file = path.join(folder, name);
        if (existsSync(file)) {
            return file;
        }
    }
    throw new Error(`${name} is missing from the installation`);
}

import { existsSync } from 'node:fs';
import * as path from 'node:path';

/** The code runs from bundles at several depths, which share the nearest `wasm` and `resources` folders above them. */
export function installedFile(name: string): string {
    for (let folder = __dirname; folder !== path.dirname(folder); folder = path.dirname(folder)) {
        const file = path.join(folder, name);
        if (existsSync(file)) {
            return file;
        }
    }
    throw new Error(`${name} is missing from the installation`);
}

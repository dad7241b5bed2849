import { readFileSync } from 'node:fs';
import * as path from 'node:path';

/** A clone and an installed package have the same folders. */
const ROOT = path.resolve(__dirname, '..', '..', '..');

export const APPLICATION_FOLDER = path.join(ROOT, 'applications', 'browser');
export const BACKEND_SCRIPT = path.join(APPLICATION_FOLDER, 'lib', 'backend', 'main.js');

export function readVersion(): string {
    return (JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8')) as { version: string }).version;
}

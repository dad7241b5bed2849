import { cpSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** Puts the manual into a folder's `manual`, laid out as in the repository, so that its links hold. */
export function copyManual(parent) {
    for (const name of ['README.md', 'CONTRIBUTING.md', 'LICENSE', 'docs']) {
        cpSync(path.join(ROOT, name), path.join(parent, 'manual', name), { recursive: true });
    }
}

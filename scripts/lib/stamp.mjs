import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './run.mjs';

/** Does a step unless its stamp file shows that it has succeeded with the same input files. */
export async function unlessUpToDate(stampFile, inputFiles, step) {
    if (!existsSync(stampFile) || readFileSync(stampFile, 'utf8') !== digestOf(inputFiles)) {
        rmSync(stampFile, { force: true });
        // Taken first, so that a file saved during the step counts as changed.
        const digest = digestOf(inputFiles);
        await step();
        writeFileSync(stampFile, digest);
    }
}

function digestOf(files) {
    // Native modules are built for one platform.
    const hash = createHash('sha256').update(`${process.platform} ${process.arch}`);
    for (const file of files) {
        hash.update(`\0${file}\0`).update(readFileSync(path.join(ROOT, file)));
    }
    return hash.digest('hex');
}

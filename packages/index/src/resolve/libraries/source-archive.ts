import { unzipSync } from 'fflate';
import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import * as path from 'node:path';
import { currentStamp, statOfFile } from '../../store/file-stamp';
import { cacheFolder } from '../../store/index-location';

const MAX_ENTRY_SIZE = 10_000_000;

/** For the archive that was read last, its entries by their paths with and without the first folder. */
let listed: { key: string; entries: Map<string, string> } | undefined;

/**
 * Unpacks one file of an archive such as a JDK's `src.zip` into the cache folder, where an editor can open it. The archive may keep
 * the file in one more folder, such as that of its module. An archive that cannot be read has no files.
 */
export function fileInArchive(archive: string, name: string): string[] {
    const key = createHash('sha256')
        .update(`${archive} ${currentStamp(archive)}`)
        .digest('hex')
        .slice(0, 16);
    const file = path.join(cacheFolder(), 'libraries', key, name);
    try {
        const entry = statOfFile(file) ? undefined : entriesOf(archive, key).get(name);
        if (entry) {
            const scratch = `${file}.${randomUUID()}`;
            mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
            writeFileSync(scratch, unzipSync(readFileSync(archive), { filter: each => each.name === entry })[entry], {
                mode: 0o444
            });
            renameSync(scratch, file);
        }
    } catch {
        return [];
    }
    return statOfFile(file) ? [file] : [];
}

function entriesOf(archive: string, key: string): Map<string, string> {
    if (listed?.key !== key) {
        const entries = new Map<string, string>();
        listed = { key, entries };
        unzipSync(readFileSync(archive), {
            filter({ name, originalSize }) {
                // An entry with `..` in its path would be written outside the cache folder.
                if (originalSize <= MAX_ENTRY_SIZE && !name.includes('..')) {
                    entries.set(name, name).set(name.replace(/^[^/]*\//, ''), name);
                }
                return false;
            }
        });
    }
    return listed.entries;
}

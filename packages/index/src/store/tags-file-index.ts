import { statSync } from 'node:fs';
import * as path from 'node:path';
import { NotTagsFileError, readTagsFile } from '../tags-file/tags-reader';
import { encodeEntry, Link } from './entry';
import { isSameStamp, stampOf } from './file-stamp';
import { Fill } from './update-index';

/** Fills the index of a visited tags file. Its batches of entries take the place of files, and are all replaced in one transaction. */
export const fillFromTagsFile: Fill = async (writer, file, { progress }) => {
    const status = statSync(file);
    if (!status.isFile()) {
        throw new NotTagsFileError('it is not a regular file');
    }
    const stamp = stampOf(status);
    const known = [...writer.knownFiles().values()];
    const isCurrent = isSameStamp(known[0]?.stamp, stamp);
    if (!isCurrent) {
        progress.begin(`Reading ${path.basename(file)}`, { max: status.size });
        writer.remove(known);
        let count = 0;
        for await (const { definitions, bytesRead } of readTagsFile(file)) {
            const entries = `{${definitions.map(definition => encodeEntry(Link.Name, definition.name, definition)).join()}}`;
            writer.add(String(count++), stamp, { entries, size: definitions.length });
            progress.update(bytesRead);
        }
        writer.commit();
    }
    return { sources: 0, read: Number(!isCurrent), removed: 0, problems: [] };
};

import { decodeSource } from '@ecb/tags';
import { normalizeLineEnds } from '@ecb/tags/lib/model/text-edit';
import { readFileSync } from 'node:fs';
import { statOfFile } from '../../store/file-stamp';

const MAX_SIZE = 1_000_000;

/** The text of a file that describes a tree, such as a manifest, in any encoding. It is empty if there is no such file. */
export function readData(file: string): string {
    const status = statOfFile(file);
    if (status && status.size > MAX_SIZE) {
        throw new Error('it is larger than 1 MB');
    }
    return status ? normalizeLineEnds(decodeSource(readFileSync(file))) : '';
}

import { SourceError } from '@ecb/tags/lib/model/source-error';
import type { SourceText } from '@ecb/tags/lib/model/source-text';
import * as path from 'node:path';
import { ctags } from './ctags';
import type { Entry } from './entries';
import { etags } from './etags';

export interface TaggedFile {
    /** As the tags file names it. */
    name: string;
    bytes: Uint8Array;
    /** Absent if it was not parsed. */
    source?: SourceText;
    entries: Entry[];
}

export interface Format {
    /** Of the file that its editor looks for. */
    defaultName: string;
    write(file: TaggedFile): string;
    /** Makes a part out of what was written for some files. */
    order(written: Buffer): Buffer;
    /** The whole tags file, in pieces. */
    join(parts: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array>;
    /** Makes a part out of an existing tags file, without the files that are tagged anew. Throws if it is in another format. */
    keep(existing: Buffer, isReplaced: (name: string) => boolean): Buffer;
}

export const FORMATS = { etags, ctags };

export type TagsFormat = keyof typeof FORMATS;

/** The path of a source from the folder of a tags file. */
export function nameInTagsFile(folder: string, file: string): string {
    const name = path.relative(folder, file).replaceAll(path.sep, '/');
    if (/\p{Cc}/u.test(name)) {
        throw new SourceError('a tags file cannot hold a name with a tab, a line break or another control character');
    }
    return name;
}

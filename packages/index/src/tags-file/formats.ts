import { SourceError } from '@ecb/tags/lib/model/source-error';
import * as path from 'node:path';
import { ctags } from './ctags';
import { etags } from './etags';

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

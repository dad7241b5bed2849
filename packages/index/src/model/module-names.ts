import type { TagLanguage } from '@ecb/tags';
import * as path from 'node:path';
import { LOOKS_LIKE_PATH } from '../resolve/common-words';
import { ALL_FAMILIES, conventionsOf } from '../resolve/families';

/** The stem of an include that names no file, such as `..`. */
export const RELATIVE_STEM = '.';

/** The lower-case path by which a file is imported. That is its own without the extension, or for some files their directory. */
export function modulePathOf(file: string): string {
    const lowerCase = file.replaceAll('\\', '/').toLowerCase();
    const name = path.posix.basename(lowerCase);
    const standsForDirectory = ALL_FAMILIES.some(family => family.directoryFiles?.test(name));
    return standsForDirectory ? path.posix.dirname(lowerCase) : withoutExtension(lowerCase);
}

/** A file's stem is the last name in the path by which it is imported. The index finds files and includes by their stems. */
export function stemOfFile(file: string): string {
    return path.posix.basename(modulePathOf(file));
}

/** The names that an include is made of, without `.`, `..` and `*`. */
export function segmentsOf(include: string, language: TagLanguage | undefined): string[] {
    const isPath = conventionsOf(language).importsPaths || LOOKS_LIKE_PATH.test(include);
    return include.split(isPath ? /[\\/]/ : /\.|::|\\/).filter(segment => !/^(?:\.*|\*)$/.test(segment));
}

/** The stems of the files that an include in the file `from` may mean. */
export function stemsOfInclude(module: string, from: string, language: TagLanguage | undefined): string[] {
    const { moduleWords, stemsOfImport } = conventionsOf(language);
    if (/^\.[./]*$/.test(module) || module.split('::').every(name => moduleWords?.includes(name))) {
        return [RELATIVE_STEM];
    }
    const segments = segmentsOf(module, language).map(segment => segment.toLowerCase());
    return stemsOfImport?.({ from, module, segments }) ?? [withoutExtension(segments.at(-1) ?? '')];
}

function withoutExtension(file: string): string {
    return file.replace(/(?:\.d)?\.[^./]+$/, '');
}

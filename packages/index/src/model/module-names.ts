import type { TagLanguage } from '@ecb/tags';
import * as path from 'node:path';

/** Such a file is imported by the name of its directory. */
const STANDS_FOR_DIRECTORY = /^(?:index\.(?:d\.)?[cm]?[jt]sx?|mod\.rs|__init__\.pyi?|init\.lua|.*\.go)$/;
/** Their includes are paths. In other languages a dot separates names. */
const INCLUDES_PATHS = /^(?:c|javascript|go|ruby|shellscript|latex|texinfo|prolog)$/;

/** The path by which a file is imported: without its extension, or its directory. In lower case. */
export function modulePathOf(file: string): string {
    const lowerCase = file.replaceAll('\\', '/').toLowerCase();
    return STANDS_FOR_DIRECTORY.test(path.posix.basename(lowerCase))
        ? path.posix.dirname(lowerCase)
        : withoutExtension(lowerCase);
}

/** The last name in that, under which the index finds the file. */
export function stemOfFile(file: string): string {
    return path.posix.basename(modulePathOf(file));
}

/** The names that an include is made of, without `.` and `..`. */
export function segmentsOf(include: string, language: TagLanguage | undefined): string[] {
    const isPath =
        include.includes('/') || INCLUDES_PATHS.test(language?.family ?? language?.id ?? '') || include.endsWith('.php');
    return include.split(isPath ? /[\\/]/ : /\.|::|\\/).filter(segment => !/^(?:\.*|\*)$/.test(segment));
}

/** The stems of the files that an include may mean. Its last name may be one from within the file, or an extension. */
export function stemsOfInclude(include: string, from: string, language: TagLanguage | undefined): string[] {
    if (/^\.[./]*$/.test(include) || /^(?:self|super|crate)(?:::super)*$/.test(include)) {
        return [RELATIVE_STEM];
    }
    const segments = segmentsOf(include, language).map(segment => segment.toLowerCase());
    const last = segments.at(-1) ?? '';
    if (language?.id === 'rust' || language?.id === 'java') {
        return [...new Set(segments.slice(-2))];
    }
    return /^index(?:\.\w+)?$/.test(last) && language?.family === 'javascript'
        ? [path.basename(path.dirname(path.join(path.dirname(from), include))).toLowerCase()]
        : [language?.family === 'javascript' ? last.replace(/\.[cm]?[jt]sx?$/, '') : withoutExtension(last)];
}

/** For an include such as `..`, which names no file. */
export const RELATIVE_STEM = '.';

function withoutExtension(file: string): string {
    return file.replace(/(?:\.d)?\.[^./]+$/, '');
}

import { INSTALLED_PACKAGES } from '@ecb/index/lib/resolve/common-words';

/** ECB remembers this many files of libraries. */
const MAX_REMEMBERED = 500;

/** The remembered files after a visit to some more, with the last visited first. Files are named by their URIs here. */
export function withVisited(remembered: readonly string[], visited: readonly string[]): string[] {
    return [...new Set([...visited, ...remembered])].slice(0, MAX_REMEMBERED);
}

/** Whether the user has made a file part of a source path. The packages that are installed below one are no part of it. */
export function isInSourcePath(file: string, sourcePaths: readonly string[]): boolean {
    return sourcePaths
        .map(path => path.replace(/\/$/, ''))
        .some(path => file.startsWith(`${path}/`) && !INSTALLED_PACKAGES.test(file.slice(path.length)));
}

/** Whether a file or folder lies in a library's folder, or among the packages that are installed below a source path. */
export function isLibraryPath(uri: string, sourcePaths: readonly string[], libraryFolders: readonly string[]): boolean {
    const isBelow = (folder: string): boolean => `${uri}/`.startsWith(`${folder.replace(/\/$/, '')}/`);
    return [...sourcePaths, ...libraryFolders].some(isBelow) && !isInSourcePath(`${uri}/`, sourcePaths);
}

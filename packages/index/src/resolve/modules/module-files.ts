// The steps that the families share when they look for the file of a module. Each gives a list, which is empty if there is none.
import * as path from 'node:path';
import { statOfFile } from '../../store/file-stamp';

/** The first file that exists when one of the endings is added to a path. */
export function firstFile(start: string, endings: readonly string[]): string[] {
    const file = endings.map(ending => path.normalize(start + ending)).find(statOfFile);
    return file ? [file] : [];
}

export function orElse(files: string[], otherwise: () => string[]): string[] {
    return files.length > 0 ? files : otherwise();
}

/** The folder with the submodules of a file: `a/b` for `a/b.rs`, and for `a/b/mod.rs` if `folderModule` matches that name. */
export function folderOfModule(file: string, folderModule: RegExp): string {
    return folderModule.test(path.basename(file)) ? path.dirname(file) : file.replace(/\.\w+$/, '');
}

/** The stems of an import whose last segment names either a file or something within the file before it. */
export function lastTwoSegments({ segments }: { segments: string[] }): string[] {
    return [...new Set(segments.slice(-2))];
}

// Paths within a tree are relative and have slashes. The top of the tree is the empty path.
import { posix } from 'node:path';

export function folderOf(file: string): string {
    return file.slice(0, Math.max(file.lastIndexOf('/'), 0));
}

export function nameOf(file: string): string {
    return file.slice(file.lastIndexOf('/') + 1);
}

/** A file's name without its extensions. */
export function stemOf(file: string): string {
    return nameOf(file).replace(/(?<=.)\..*/s, '');
}

/** Joins paths as a manifest writes them, with `..` and backslashes. */
export function joined(...paths: string[]): string {
    return posix.join('.', ...paths.map(each => each.replaceAll('\\', '/'))).replace(/\/$|^\.\/?$/, '');
}

/** Whether a path is a folder itself or lies below it. */
export function isWithin(file: string, folder: string): boolean {
    return folder === '' || (file.startsWith(folder) && (file.length === folder.length || file[folder.length] === '/'));
}

/** The rest of a path that lies within a folder. */
export function below(file: string, folder: string): string {
    return folder === '' ? file : file.slice(folder.length + 1);
}

/** A folder and all those above it, the nearest first. */
export function upwardsFrom(folder: string): string[] {
    return folder === '' ? [''] : [folder, ...upwardsFrom(folderOf(folder))];
}

export function depthOf(file: string): number {
    return file.split('/').length - 1;
}

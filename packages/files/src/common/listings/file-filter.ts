import { isObject } from '@theia/core/lib/common/types';
import { extensionOf } from './natural-order';

export interface FileFilter {
    by: 'extension' | 'regexp' | 'changed';
    /** A regexp, or extensions separated by spaces or commas. An empty list of extensions selects the files without one. */
    value: string;
}

export const CHANGED_FILES: FileFilter = { by: 'changed', value: '' };

export function isFileFilter(value: unknown): value is FileFilter {
    return isObject(value) && ['extension', 'regexp', 'changed'].includes(value.by as string) && typeof value.value === 'string';
}

function extensionsIn(value: string): string[] {
    return value
        .toLowerCase()
        .split(/[\s,]+/)
        .map(extension => extension.replace(/^\*?\./, ''))
        .filter(Boolean);
}

export function extensionTest(value: string): (name: string) => boolean {
    const endings = extensionsIn(value).map(extension => `.${extension}`);
    return name => (endings.length > 0 ? endings.some(ending => name.toLowerCase().endsWith(ending)) : !extensionOf(name));
}

export function filterText({ by, value }: FileFilter): string {
    const patterns = extensionsIn(value).map(extension => `*.${extension}`);
    return by === 'changed' ? by : by === 'regexp' ? `/${value}/` : patterns.join(' ') || 'no extension';
}

/** Counts the names by their extension in lower case. The commonest extension comes first. */
export function countExtensions(names: readonly string[]): [extension: string, count: number][] {
    const counts = new Map<string, number>();
    for (const name of names) {
        const extension = extensionOf(name).toLowerCase();
        counts.set(extension, (counts.get(extension) ?? 0) + 1);
    }
    return [...counts].sort(([, left], [, right]) => right - left);
}

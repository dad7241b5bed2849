/** A key that sorts a directory's files by name, and before the files of its subdirectories. It works for both paths and URIs. */
export function orderKey(path: string): string {
    const parts = path.toLowerCase().split(/[/\\]/);
    const name = parts.pop() as string;
    return `${parts.join('\x02')}\x01${name}\0${path}`;
}

export function sortFiles<T>(files: readonly T[], pathOf: (file: T) => string): T[] {
    return files
        .map(file => ({ file, key: orderKey(pathOf(file)) }))
        .sort((left, right) => (left.key < right.key ? -1 : 1))
        .map(({ file }) => file);
}

import { parse } from '@theia/monaco-editor-core/esm/vs/base/common/glob';

/** Tests an entry of a directory. The directory's path ends in a slash. */
export type EntryTest = (directory: string, name: string) => boolean;

/**
 * Makes a test from globs. A glob without a slash matches the name, and any other matches the end of the path. Letter case counts
 * only if the glob has a capital.
 */
export function entryTest(patterns: readonly string[]): EntryTest {
    const tests = patterns
        .filter(pattern => pattern.trim())
        .map((given): EntryTest => {
            const pattern = given.replace(/(?<=.)\/$/, '');
            const isOnName = !pattern.includes('/');
            const matches = parse(isOnName || /^(\*\*)?\//.test(pattern) ? pattern : `**/${pattern}`, {
                ignoreCase: pattern === pattern.toLowerCase()
            });
            return isOnName ? (_, name) => matches(name) : (directory, name) => matches(directory + name);
        });
    return (directory, name) => tests.some(test => test(directory, name));
}

export function pathTest(patterns: readonly string[]): (path: string) => boolean {
    const test = entryTest(patterns);
    return path => {
        const nameStart = path.lastIndexOf('/') + 1;
        return test(path.slice(0, nameStart), path.slice(nameStart));
    };
}

export function matchesPath(patterns: readonly string[], path: string): boolean {
    return pathTest(patterns)(path);
}

export function withSlash(path: string): string {
    return path.endsWith('/') ? path : `${path}/`;
}

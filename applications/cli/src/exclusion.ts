import ignore from 'ignore';
import * as path from 'node:path';

/** Whether an absolute path matches a pattern: as in a `.gitignore` of the current folder, or as a path that a shell completed. */
export function exclusionOf(patterns: string[]): (file: string) => boolean {
    if (patterns.length === 0) {
        return () => false;
    }
    const options = { ignorecase: false, allowRelativePaths: true };
    const fromRoot = (file: string): string => path.relative(path.parse(file).root, file);
    const literalFolder = process.cwd().replace(/[*?[\]]/g, '[$&]');
    const paths = patterns.filter(pattern => /^\.{0,2}\//.test(pattern));
    const relative = ignore(options).add(patterns);
    const absolute = ignore(options).add(paths.map(pattern => `/${fromRoot(path.resolve(literalFolder, pattern))}`));
    return file => relative.ignores(path.relative('', file) || '.') || absolute.ignores(fromRoot(file) || '.');
}

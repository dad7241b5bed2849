import { patternTest } from '@ecb/index';
import * as path from 'node:path';

const PATH_START = /^(?:\.{0,2}\/)+/;

/**
 * Makes a test of whether an absolute path is excluded. A pattern is read both as a line of a `.gitignore` in the current folder,
 * and as a path that a shell has completed.
 */
export function exclusionOf(patterns: string[]): (file: string) => boolean {
    const asPaths = patterns.flatMap(pattern => {
        const start = PATH_START.exec(pattern)?.[0];
        return start ? matcher(start, [`/${pattern.slice(start.length)}`]) : [];
    });
    const matchers = patterns.length > 0 ? [matcher('', patterns), ...asPaths] : [];
    return file => matchers.some(matches => matches(file));
}

function matcher(folder: string, patterns: string[]): (file: string) => boolean {
    const matches = patternTest(patterns);
    return file => matches(path.relative(folder, file).replaceAll(path.sep, '/') || '.');
}

import { patternTest } from '@ecb/index';
import * as path from 'node:path';

const PATH_START = /^(?:\.{0,2}\/)+/;

/** Whether an absolute path matches a pattern: as in a `.gitignore` of the current folder, or as a path that a shell completed. */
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

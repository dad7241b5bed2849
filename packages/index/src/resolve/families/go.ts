import * as path from 'node:path';
import { Family } from '../conventions';

export const go: Family = {
    operators: ['.'],
    keySign: ':',
    typeTakingFunctions: ['new', 'make'],
    hasTypeAssertions: true,
    declaresAfterValue: true,
    listType: /^\*?(?:\[[^\]]*\]|map\[[^\]]*\]|\.\.\.|(?:<-)?chan(?:<-)? )(.*)/s,
    hasNamedResults: true,
    hasDistinctAliases: true,
    needsImports: true,
    sharesDirectory: true,
    importTarget: 'directory',
    importsPaths: true,
    directoryFiles: /\.go$/,
    // The start of an import's path, such as `github.com/owner`, names a module and is not on the disk.
    findModule({ segments, endingIn }) {
        const starts = segments[0]?.includes('.') ? segments : segments.slice(0, 2);
        for (const skipped of starts.keys()) {
            const files = endingIn(segments.slice(skipped)).filter(file => !file.endsWith('_test.go'));
            if (files.length > 0) {
                // `fmt` is not `internal/fmt`, so the shortest path wins.
                const [folder] = files.map(file => path.dirname(file)).sort((left, right) => left.length - right.length);
                return files.filter(file => path.dirname(file) === folder);
            }
        }
        return [];
    }
};

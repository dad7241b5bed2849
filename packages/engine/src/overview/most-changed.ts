import { MostChanged, SurveyedFile } from '@ecb/index';
import { sourceAmong } from '@ecb/index/lib/overview/central-symbols';
import { fileDefinition } from '@ecb/index/lib/resolve/meaning';
import * as path from 'node:path';
import type { TreeHistory } from './history';

const MAX_LISTED = 10;

/** The source files that the most commits have changed in the last year. */
export function mostChangedIn(tree: string, files: readonly SurveyedFile[], history: TreeHistory): MostChanged {
    const changed = sourceAmong(files).flatMap(file => {
        const { commitsInYear = 0, lastCommit = 0 } = history.files.get(file.path) ?? {};
        return commitsInYear > 0 ? { file, commits: commitsInYear, lastCommit } : [];
    });
    changed.sort(
        (left, right) =>
            right.commits - left.commits || right.lastCommit - left.lastCommit || (left.file.path < right.file.path ? -1 : 1)
    );
    const listed = changed
        .slice(0, MAX_LISTED)
        .map(({ file, commits }) => ({ ...fileDefinition(path.join(tree, file.path)), language: file.language, commits }));
    const none = history.gap ?? 'No commit has changed a source file in the last year.';
    return { files: listed, absence: listed.length > 0 ? undefined : (history.absence ?? none) };
}

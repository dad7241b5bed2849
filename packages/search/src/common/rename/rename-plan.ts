import type { Hit } from '@ecb/index/lib/model/answers';
import { counted, listed } from '@ecb/index/lib/support/wording';
import { Skipped, totalsOf } from '../replace/replace-report';
import type { Result, ResultFile } from '../results/result';
import type { ResultSet } from '../results/result-set';

/** The text that takes the place of a hit. For the variable in `{ size }`, it is `size: length`. */
export function renamedText({ rename }: Hit, newName: string): string {
    return (rename?.before ?? '') + newName + (rename?.after ?? '');
}

/** The state of a tick box that stands for several results. */
export function tickOf(results: readonly Result[]): boolean | 'mixed' {
    return results.every(({ isTicked }) => isTicked) || (results.some(({ isTicked }) => isTicked) && 'mixed');
}

/** Ticks all the results, or clears them all if they are all ticked. */
export function toggleTicks(results: readonly Result[]): void {
    const isTicked = tickOf(results) !== true;
    results.forEach(result => (result.isTicked = isTicked));
}

/** The files that a rename changes, each with only its ticked results. */
export function tickedFiles({ files }: ResultSet): ResultFile[] {
    return files
        .map(file => ({ ...file, results: file.results.filter(({ isTicked }) => isTicked) }))
        .filter(({ results }) => results.length > 0);
}

/** The size of a rename, such as `5 places in 2 files`. */
export function extentOf(files: readonly ResultFile[]): string {
    const count = files.reduce((sum, { results }) => sum + results.length, 0);
    return `${counted(count, 'place')} in ${counted(files.length, 'file')}`;
}

/** A sentence that says why the rename of a preview cannot be made now, or nothing if it can. */
export function obstacleTo(set: ResultSet): string | undefined {
    if (set.isRunning) {
        return 'The search for the uses is still running.';
    }
    if (set.isCut) {
        return 'The search has not found all uses, so the rename would break the code.';
    }
    return set.files.some(({ results }) => tickOf(results)) ? undefined : 'Nothing is ticked.';
}

/** Says why nothing was renamed, although only some places are at fault. */
export function refusalOf(skipped: readonly Skipped[]): string {
    const places = totalsOf(skipped).map(({ uri, cause, count }) => `${counted(count, 'place')} in ${uri.path.base} (${cause})`);
    return `Nothing was renamed, because of ${listed(places, 10)}. Clear their ticks, or start the rename again.`;
}

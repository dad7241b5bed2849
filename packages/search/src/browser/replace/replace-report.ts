import { counted, listed } from '@ecb/index/lib/support/wording';
import { replacedCount } from '../../common/replace/replace-machine';
import { QueryReplace } from './query-replace';

/** What a query-replace has done, and what it could not do. */
export function reportOf(replace: QueryReplace): { done: string; problems: string } {
    const { state, changedFiles, matches, skipped, unsaved, breakdown, source } = replace;
    const count = replacedCount(state);
    const hasNoMatches = matches.length + skipped.length === 0 && state.hasAllFiles && !breakdown;
    const done =
        count > 0
            ? `Replaced ${counted(count, 'match')} in ${counted(changedFiles.size, 'file')}.`
            : hasNoMatches
              ? 'There are no matches.'
              : 'Nothing was replaced.';
    const skips = skipped.map(({ uri, cause, count: each }) => `${counted(each, 'match')} in ${uri.path.base} (${cause})`);
    const problems = [
        skips.length > 0 && `Skipped ${listed(skips, 10)}.`,
        unsaved.length > 0 && `Could not save ${listed(unsaved.map(uri => uri.path.base))}.`,
        breakdown?.replace(/\.?$/, '.'),
        source.remark?.()
    ];
    return { done, problems: problems.filter(Boolean).join(' ') };
}

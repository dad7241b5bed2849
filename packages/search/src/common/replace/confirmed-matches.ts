import { digestOf } from '@ecb/engine/lib/model/digest';
import { offsetOf } from '@ecb/engine/lib/search/match-syntax';
import { firstFrom, Found, Groups, matchAt } from '@ecb/engine/lib/search/matches';
import { SourceText, Span } from '@ecb/tags/lib/model/source-text';
import { Result } from '../results/result';
import { isStillAt, matchedText, readsTheSame } from '../results/result-place';

export interface FoundMatch extends Span {
    groups: Groups;
    /** The match's row in the results list, if it comes from there. */
    result?: Result;
}

/**
 * The results of one file that can still be replaced, in the order of the text and without overlaps. `found` has the matches of
 * the search's pattern in the present text. A list of references has no pattern, and so passes undefined.
 */
export function confirmedMatches(results: readonly Result[], source: SourceText, found: Found | undefined): FoundMatch[] {
    const all = results.flatMap(result => confirm(result, source, found) ?? []).sort((left, right) => left.start - right.start);
    return all.filter(({ start }, index) => index === 0 || (start >= all[index - 1].end && start > all[index - 1].start));
}

/**
 * Confirms that a result is still at its expected place with the same text. Looking for it elsewhere could find a match that the
 * user has never seen.
 */
function confirm(result: Result, source: SourceText, found: Found | undefined): FoundMatch | undefined {
    const { hit, position } = result;
    const start = offsetOf(source, position);
    const end = start + hit.length;
    if (result.edited ? result.edited === 'match' : !readsTheSame(hit, source.line(position.line), position.character)) {
        return undefined;
    }
    if (!found) {
        return isStillAt(hit, source.text, start) ? { start, end, groups: [source.text.slice(start, end)], result } : undefined;
    }
    const index = firstFrom(found.matches, start);
    const [text = ''] = found.groups[index] ?? [];
    const hasSameText = hit.digest ? digestOf(text) === hit.digest : text === matchedText(hit);
    return hasSameText && matchAt(found.matches, index)?.start === start
        ? { start, end, groups: found.groups[index], result }
        : undefined;
}

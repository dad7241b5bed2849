import { countOf, firstFrom, matchAt, Matches, NO_MATCHES } from '@ecb/engine/lib/search/matches';
import { escapeRegexp, ignoresCase, nextWord, Query, wordStart } from '@ecb/engine/lib/search/pattern';
import { counted } from '@ecb/index/lib/support/wording';
import type { Span } from '@ecb/tags/lib/model/source-text';

export type Direction = 1 | -1;

/**
 * What one key asks for. Backspace takes the last step back. A step is known at once, but its outcome only when the matches have
 * been found.
 */
export interface Step {
    kind: 'edit' | 'repeat';
    query: Query;
    direction: Direction;
    /** If this is set, a repeat past the last match of a file goes on in the following files. */
    runsOn?: boolean;
    /** If this is set, an edit searches from this offset instead of from the anchor. */
    from?: number;
}

/** Where the search stands after a step. `Text` is the caller's type for the searched text. */
export interface Outcome<Text> {
    text: Text;
    matches: Matches;
    /** A failing search stays at the match that it had, which need not be one of `matches`. */
    match?: Span;
    /** The index of `match` in `matches`. */
    index?: number;
    /**
     * The offset from which an edit searches. It is the start of the search, or the match that the last repeat found. So a
     * pattern leads to the same match, however it was typed.
     */
    anchor: number;
    isAtStart: boolean;
    /** The direction in which there is no further match. */
    failing?: Direction;
    /** Whether the following files have no further match either. */
    hasTriedFiles?: boolean;
    isWrapped: boolean;
    /** The reason why the search for the pattern was stopped, if it was. All other fields are then those of the step before. */
    stopped?: string;
}

export function firstOutcome<Text>(text: Text, cursor: number): Outcome<Text> {
    return { text, matches: NO_MATCHES, anchor: cursor, isAtStart: true, isWrapped: false };
}

/** The outcome after the pattern or an option has changed. `matches` are those of the new query. */
export function afterEdit<Text>(before: Outcome<Text>, step: Step, matches: Matches): Outcome<Text> {
    const { query, direction, from } = step;
    const anchor = from ?? before.anchor;
    const isAtStart = before.isAtStart && from === undefined;
    const base = { ...before, matches, anchor, isAtStart, stopped: undefined, hasTriedFiles: undefined };
    if (!query.text) {
        return { ...base, match: undefined, index: undefined, failing: undefined };
    }
    const index = direction > 0 ? firstFrom(matches, anchor) : firstFrom(matches, isAtStart ? anchor : anchor + 1) - 1;
    const match = matchAt(matches, index);
    return match ? { ...base, match, index, failing: undefined } : { ...base, index: undefined, failing: direction };
}

/** The outcome of a repeat. It goes to the next match, fails if there is none, and wraps around if it has failed already. */
export function afterRepeat<Text>(before: Outcome<Text>, direction: Direction): Outcome<Text> {
    const { matches, index, anchor } = before;
    if (before.failing === direction) {
        return countOf(matches) > 0 ? entering(before.text, matches, direction, true) : before;
    }
    const next = index === undefined ? firstFrom(matches, anchor) + Math.min(0, direction) : index + direction;
    return matchAt(matches, next) ? at(before.text, matches, next, before.isWrapped) : { ...before, failing: direction };
}

/** The outcome at the first match of a text, or at the last when going backward. The text must have a match. */
export function entering<Text>(text: Text, matches: Matches, direction: Direction, isWrapped: boolean): Outcome<Text> {
    return at(text, matches, direction > 0 ? 0 : countOf(matches) - 1, isWrapped);
}

function at<Text>(text: Text, matches: Matches, index: number, isWrapped: boolean): Outcome<Text> {
    const match = matchAt(matches, index)!;
    return { text, matches, match, index, anchor: match.start, isAtStart: false, isWrapped };
}

/** The count in the bar, such as `3 of 17`. */
export function countText({ matches, index }: Outcome<unknown>): string {
    const count = countOf(matches);
    const total = count === 0 ? 'No matches' : counted(count, 'match');
    return index === undefined ? total : `${(index + 1).toLocaleString('en')} of ${count.toLocaleString('en')}`;
}

/** Says how a failing search can go on. There is nothing to say if the search does not fail, or if no match is within its reach. */
export function failureText({ failing, matches, hasTriedFiles }: Outcome<unknown>, runsOn = false): string | undefined {
    if (failing === undefined || (matches.length === 0 && !runsOn)) {
        return undefined;
    }
    const [key, side, end] = failing > 0 ? ['Down', 'below', 'first'] : ['Up', 'above', 'last'];
    if (runsOn && !hasTriedFiles) {
        return `No match ${side} in this file. ${key} goes on in others`;
    }
    return `${runsOn ? 'No further file has a match' : `No match ${side}`}. ${key} wraps to the ${end}`;
}

/** The edit that adds a word to the pattern. The first is the word at the cursor, and each further one the word after the match. */
export function addingWord(text: string, query: Query, outcome: Outcome<unknown>): Pick<Step, 'query' | 'from'> | undefined {
    const { match, index, anchor } = outcome;
    const from = query.text ? undefined : wordStart(text, anchor);
    const word = nextWord(text, from ?? match?.end ?? anchor);
    // The word is added in lower case, because a capital would make the whole pattern case-sensitive.
    const added = query.text && ignoresCase(query) ? word.toLowerCase() : word;
    const longer = { ...query, text: query.text + (query.isRegexp ? escapeRegexp(added) : added) };
    return word && (from !== undefined || index !== undefined) ? { query: longer, from: from ?? match?.start } : undefined;
}

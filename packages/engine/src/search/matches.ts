import { bisect } from '@ecb/tags/lib/model/bisect';
import type { Span } from '@ecb/tags/lib/model/source-text';
import { MAX_REGEXP_SECONDS } from './regexp-rules';

/** The start and the end of each match in turn. They are kept in a typed array, because there may be millions. */
export type Matches = Uint32Array;

export const NO_MATCHES: Matches = new Uint32Array();

/** The whole match, and then its groups. */
export type Groups = readonly (string | undefined)[];

export interface Found {
    matches: Matches;
    /** The groups of each match, if they were asked for. */
    groups: Groups[];
}

/**
 * Finds the matches that lie wholly within some parts of a text. As in Emacs and grep, there is no empty match right after
 * another match, or after the last line break. The page passes this function's source text to a thread, so it must not refer to
 * anything outside itself.
 */
export function findMatches(regexp: RegExp, text: string, parts: readonly Span[], withGroups: boolean): Found {
    const offsets: number[] = [];
    const groups: Groups[] = [];
    for (const part of parts) {
        regexp.lastIndex = part.start;
        for (let match; (match = regexp.exec(text)) && match.index <= part.end;) {
            const { index } = match;
            const end = index + match[0].length;
            if (end === index) {
                regexp.lastIndex += (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
            }
            const isAfterLastLine = index === part.end && (index === 0 || text[index - 1] === '\n');
            if (end <= part.end && (end > index || (index !== offsets.at(-1) && !isAfterLastLine))) {
                offsets.push(index, end);
                if (withGroups) {
                    groups.push([...match]);
                }
            }
        }
    }
    return { matches: new Uint32Array(offsets), groups };
}

/** How long a regexp may run on a text. A long text gets one more second for each four million characters. */
export function secondsFor(text: string): number {
    return MAX_REGEXP_SECONDS + Math.floor(text.length / 4_000_000);
}

export function countOf(matches: Matches): number {
    return matches.length / 2;
}

export function matchAt(matches: Matches, index: number): Span | undefined {
    return index >= 0 && index < countOf(matches) ? { start: matches[2 * index], end: matches[2 * index + 1] } : undefined;
}

/** The index of the first match that starts at an offset or later. If there is none, the result is the number of matches. */
export function firstFrom(matches: Matches, offset: number): number {
    return bisect(countOf(matches), index => matches[2 * index] < offset);
}

export function filterFound({ matches, groups }: Found, test: (start: number, end: number) => boolean): Found {
    const kept: Found = { matches: new Uint32Array(matches.length), groups: [] };
    let length = 0;
    for (let at = 0; at < matches.length; at += 2) {
        if (test(matches[at], matches[at + 1])) {
            kept.matches[length++] = matches[at];
            kept.matches[length++] = matches[at + 1];
            if (groups.length > 0) {
                kept.groups.push(groups[at / 2]);
            }
        }
    }
    return { ...kept, matches: kept.matches.slice(0, length) };
}

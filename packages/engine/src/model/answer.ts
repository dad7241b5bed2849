import type { Hit } from '@ecb/index/lib/model/answers';
import type { Definition } from '@ecb/index/lib/model/definition';
import type { Findings } from '@ecb/index/lib/model/finding';

/** One reason why an answer may lack something. */
export interface Gap {
    /**
     * - `indexing`: the index has not read everything yet.
     * - `not-indexed`: a source could not be indexed, or there is none.
     * - `left-out`: a file or folder could not be read, or passed a limit.
     * - `limit`: the answer was cut at its greatest length.
     * - `failed`: nothing could answer.
     */
    cause: 'indexing' | 'not-indexed' | 'left-out' | 'limit' | 'failed';
    /** A sentence for the user. */
    message: string;
}

/** What the engine gives for every question. It is plain data, and so can be sent to another process. */
export interface Answer<Value> {
    value: Value;
    /** Whether there are no gaps. */
    isComplete: boolean;
    gaps: Gap[];
}

/** A part of a long answer: some matches in one file. A file with very many matches comes in several parts. */
export interface HitsPart {
    path: string;
    language?: string;
    hits: (Hit & { definition?: Definition })[];
    /** Whether the file's path says that it holds tests. Only the references of a symbol have this field. */
    isTest?: boolean;
    /** The next part has more matches of the same file. */
    continues?: boolean;
}

export interface AskOptions {
    /** A question that is cancelled rejects with the signal's reason. */
    signal?: AbortSignal;
    /** It gets the matches of a search as they are found. */
    onHits?: (parts: HitsPart[]) => void;
    /** It gets the best results so far while `findAnything` takes long. Each list replaces the one before. */
    onInterim?: (findings: Findings) => void;
}

export const STILL_INDEXING: Gap = { cause: 'indexing', message: 'The index is incomplete, so some may be missing.' };
export const CUT_AT_LIMIT: Gap = { cause: 'limit', message: 'There may be more than are listed.' };

export function answerOf<Value>(value: Value, gaps: Gap[] = []): Answer<Value> {
    return { value, isComplete: gaps.length === 0, gaps };
}

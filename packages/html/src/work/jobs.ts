import { threadId } from 'node:worker_threads';
import { WriteReport } from '../output/page-writer';
import { Survey, SurveyOrder } from '../tree/survey';
import { LetterCounts, Piles } from './records';

export interface PageOrder {
    id: number;
    path: string;
    isPlain?: boolean;
}

/** The kinds of jobs, in the order of an export's passes. */
export type Job =
    | { type: 'survey'; files: SurveyOrder[] }
    | { type: 'sources'; files: PageOrder[] }
    /** The uses and choices of one pile. */
    | { type: 'lists'; pile: number }
    | { type: 'letter'; letter: string; counts: LetterCounts }
    /** The directories, the first pages of the indexes, and the site's own files. */
    | { type: 'frame'; counts: LetterCounts; styles: number[] };

export interface Outcome extends WriteReport {
    thread: number;
    surveys: Survey[];
    /** A line for each file that has a page, but without colours and links. */
    notices: string[];
    piles: Piles;
    styles: number[];
    counts: LetterCounts;
    /** Why the export cannot go on. */
    failure?: string;
}

export function emptyOutcome(): Outcome {
    return {
        thread: threadId,
        surveys: [],
        notices: [],
        problems: [],
        written: [],
        changed: 0,
        piles: {},
        styles: [],
        counts: { definitions: {}, uses: {} }
    };
}

export function plainNotice(file: string, cause: string): string {
    return `${file}: its page has no colours and links: ${cause}`;
}

import * as Index from '@ecb/index';
import { Gap, HitsPart } from '../model/answer';

/** How a question reports back while it runs. */
export interface TreeCall {
    signal: AbortSignal;
    send(parts: HitsPart[]): void;
    /** Adds a reason why the answer may lack something. */
    addGap(gap: Gap): void;
}

/**
 * The questions about the shape of a whole tree, for one request. `tree` is the absolute path of an indexed folder. To add a
 * question, add a member here and its name to `TREE_QUESTIONS`.
 */
export class TreeQuestions {
    constructor(
        protected readonly lookup: Index.Lookup,
        protected readonly call: TreeCall
    ) {}
}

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

    /** What the tree is made of: its README, its languages, and how much of it is tests, vendored code and so on. */
    survey(tree: string): Index.Survey {
        return Index.survey(this.lookup, tree);
    }
}

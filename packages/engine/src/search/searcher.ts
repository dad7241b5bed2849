import type { EditorText } from '@ecb/index';
import { languageById, Literal, literalsOf, SourceText } from '@ecb/tags';
import type { Call } from '@ecb/workers';
import { Answer, answerOf, CUT_AT_LIMIT, Gap, HitsPart } from '../model/answer';
import { warmUp } from '../outline/warm-up';
import { sendHits } from '../support/send-hits';
import { FileSearch, SearchJob } from './file-search';

/** A search can find far more than a lookup of references does, and each batch makes the page draw its list again. */
const BATCH_MS = 250;

/** The methods of the thread that searches texts. */
export const searcherMethods = {
    warmUp,

    async search(job: SearchJob, { signal, send }: Call<HitsPart[]>): Promise<Answer<{ isCut: boolean }>> {
        const search = new FileSearch(job);
        // Ripgrep must also end if the search fails.
        const ending = new AbortController();
        await sendHits(search.run(AbortSignal.any([signal, ending.signal])), { signal, send }, BATCH_MS).finally(() =>
            ending.abort()
        );
        const leftOut = search.problems.map((message): Gap => ({ cause: 'left-out', message }));
        return answerOf({ isCut: search.isCut }, search.isCut ? [...leftOut, CUT_AT_LIMIT] : leftOut);
    },

    async literals({ text, languageId }: EditorText): Promise<Literal[]> {
        const language = languageById(languageId);
        return language ? literalsOf(new SourceText(text), language) : [];
    }
};

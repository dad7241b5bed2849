import {
    fillFromTagsFile,
    ProgressPace,
    ProgressReporter,
    ProgressState,
    UnwritableIndexError,
    updateIndex,
    UpdateOptions
} from '@ecb/index';
import type { RuleFileStamps } from '@ecb/index/lib/listing/rule-reader';
import { Call, describeError } from '@ecb/workers';
import { IndexReport } from '../model/settings';

export interface IndexJob {
    /** The files that have changed. If this is missing, any file may have changed. */
    changed?: string[];
    rebuild?: boolean;
}

interface UpdateInput extends IndexJob {
    source: string;
    isTagsFile: boolean;
    encoding?: string;
    pace?: ProgressPace;
}

/** `committed` says that readers can see more. `ruleFiles` are the files outside the tree that have decided what is ignored. */
export type IndexerNews = { progress: ProgressState } | { committed: true } | { ruleFiles: RuleFileStamps };

let preferred: string[] = [];

/** The methods of the process that writes an index. */
export const indexerMethods = {
    prefer: (directories: string[]): void => void (preferred = directories),

    async update({ source, isTagsFile, pace, ...job }: UpdateInput, { send }: Call<IndexerNews>): Promise<IndexReport> {
        const progress = new ProgressReporter('Indexing', state => send({ progress: state }), pace);
        const options: UpdateOptions = {
            ...job,
            progress,
            preferred: () => preferred,
            onCommit: () => send({ committed: true }),
            onWalk: ruleFiles => send({ ruleFiles })
        };
        try {
            const summary = await updateIndex(source, options, isTagsFile ? fillFromTagsFile : undefined);
            progress.done();
            return { source, summary };
        } catch (error) {
            return { source, failure: describeError(error), isUnwritable: error instanceof UnwritableIndexError };
        }
    }
};

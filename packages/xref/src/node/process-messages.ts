import type { EditorText, FileHits, ProgressPace, ProgressState, UpdateSummary } from '@ecb/index';
import type { RuleFileStamps } from '@ecb/index/lib/listing/rule-reader';
import type { IndexSources, Question, Search } from '../common/index-protocol';

export interface IndexJob {
    source: string;
    isTagsFile: boolean;
    /** Without it, anything may have changed. */
    changed?: string[];
    rebuild?: boolean;
}

export type ToIndexer = { job: IndexJob; pace: ProgressPace } | { preferred: string[] };
export type FromIndexer =
    | { progress: ProgressState }
    | { committed: true }
    | { ruleFiles: RuleFileStamps }
    | { summary: UpdateSummary }
    | { failure: string };

export type ToLookup =
    | { sources: IndexSources }
    | { isComplete: boolean }
    | { editor: string; text: EditorText | undefined }
    | { id: number; question: Question; args: unknown[] }
    | { id: number; search: Search }
    | { cancel: number };
export type FromLookup =
    | { id: number; hits: FileHits[] }
    | { id: number; answer: unknown }
    | { id: number; failure: string }
    | { broken: string; isDamaged: boolean };

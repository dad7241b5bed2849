import type * as Index from '@ecb/index';
import type { FileHits } from '@ecb/index/lib/model/answers';
import type { Place } from '@ecb/index/lib/model/definition';
import type { ProgressPace, ProgressState } from '@ecb/index/lib/support/progress';
import type { CancellationToken } from '@theia/core';

export const INDEX_SERVER_PATH = '/services/ecb/index';

/** The functions of the index that a page may call. */
export type Questions = Pick<
    typeof Index,
    | 'analyse'
    | 'completionsAt'
    | 'counterpartsAt'
    | 'definitionsAt'
    | 'definitionsNamed'
    | 'excerptOf'
    | 'includeTargets'
    | 'inheritedBy'
    | 'namesHolding'
    | 'namesLike'
    | 'placeOf'
    | 'relatedTo'
    | 'subjectsAt'
    | 'symbolsLike'
    | 'typeAt'
    | 'typesWritten'
>;
export type Question = keyof Questions;
export type ArgumentsOf<Q extends Question> = Parameters<Questions[Q]> extends [unknown, ...infer Rest] ? Rest : never;
export type AnswerTo<Q extends Question> = Awaited<ReturnType<Questions[Q]>>;

/** A question whose answer comes file by file. */
export type Search = { referencesAt: Place } | { referencesTo: string } | { apropos: { source: string; flags: string } };

/** Paths on the backend's machine. The index has no URIs, since the command uses it too. */
export interface IndexSources {
    trees: string[];
    tagsFiles: string[];
}

export interface IndexStatus {
    /** Every source has been read, and no large change is being read. */
    isComplete: boolean;
    /** The user has cancelled, and nothing is read until the next update is asked for. */
    isPaused: boolean;
    /** Why some sources could not be indexed. */
    failures: string[];
    /** For each tree in which ignore rules have left no source file, a line that names the rules. */
    emptyTrees: string[];
}

export interface IndexClient {
    /** It also comes whenever answers may have changed. */
    onStatus(status: IndexStatus): void;
    /** Without a state, the work has been broken off. */
    onProgress(state: ProgressState | undefined): void;
    onHits(searchId: number, files: FileHits[]): void;
}

export const IndexServer = Symbol('IndexServer');
export interface IndexServer {
    /** Starts to index what is new among the sources. */
    configure(sources: IndexSources, pace: ProgressPace): Promise<void>;
    /** The directories to index first. */
    prefer(directories: string[]): Promise<void>;
    filesChanged(paths: string[]): Promise<void>;
    /** Checks all sources, or reads them anew. Gives the files that could not be read. */
    update(rebuild: boolean): Promise<string[]>;
    pause(): Promise<void>;
    setEditorText(path: string, text: Index.EditorText | undefined): Promise<void>;
    ask(question: Question, args: unknown[], token: CancellationToken): Promise<unknown>;
    search(searchId: number, search: Search, token: CancellationToken): Promise<void>;
}

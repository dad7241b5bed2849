import type { UpdateSummary } from '@ecb/index';
import type { ProgressPace, ProgressState } from '@ecb/index/lib/support/progress';

export interface EngineSettings {
    /** The absolute paths of the folders to index. */
    trees: string[];
    /** The absolute paths of `TAGS` or `tags` files, whose definitions count too. */
    tagsFiles: string[];
    /** The encoding of all files that have no byte-order mark. Without it, the engine detects each file's own. */
    encoding?: string;
    /** How often indexing reports its progress. */
    pace?: ProgressPace;
}

export interface IndexStatus {
    /** Every source has been read, and no large change is being read. */
    isComplete: boolean;
    /** The user has cancelled indexing, and nothing is read until the next update is asked for. */
    isPaused: boolean;
    /** A line for each source that could not be indexed, with the cause. */
    failures: string[];
    /** For each tree in which ignore rules have left no source file, a line that names the rules. */
    emptyTrees: string[];
}

export interface IndexListener {
    /** It is also called whenever answers may have changed. */
    onIndexStatus?(status: IndexStatus): void;
    /** It is called without a state when the work has been broken off. */
    onIndexProgress?(state: ProgressState | undefined): void;
}

/** How the last update of a tree or a tags file ended. After a pause it has neither a summary nor a failure. */
export interface IndexReport {
    source: string;
    summary?: UpdateSummary;
    failure?: string;
    /** Whether the cause of the failure is that the cache folder cannot be written. */
    isUnwritable?: boolean;
}

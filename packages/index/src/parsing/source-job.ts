import type { EntryOptions } from '../tags-file/entries';
import type { TagsFormat } from '../tags-file/formats';

export interface SourceFile {
    path: string;
    /** The id of the language that the user chose for it, or `none`. */
    language?: string;
}

/** What a worker makes of each file. */
export type Task =
    | { type: 'outline' }
    | { type: 'index' }
    /** `folder` is where the tags file is. */
    | { type: 'tags'; format: TagsFormat; folder: string; options: EntryOptions };

export interface SourceJob {
    task: Task;
    files: SourceFile[];
}

export interface SourceProblem {
    path: string;
    reason: string;
    /** A binary file, or one in an unknown language, is nothing unusual in a tree. */
    isSkipped: boolean;
}

/** What the index keeps of a file. */
export interface FileEntries {
    path: string;
    language?: string;
    /** Absent for UTF-8. A `narrow` one has the same bytes for ASCII. */
    encoding?: 'narrow' | 'wide';
    /** For C and its kin, in which an include brings in what that file includes. */
    includes?: string[];
    /** A JSON object. */
    entries: string;
    /** How many they are. */
    size: number;
}

export interface JobResult {
    /** One outline as JSON for each line, or a part of a tags file. */
    output: Uint8Array;
    /** The files that are in the output. */
    read: string[];
    problems: SourceProblem[];
    /** For the index, in place of the output. */
    indexed?: FileEntries[];
}

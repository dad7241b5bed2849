import type { FileFacts } from '../model/file-facts';
import type { EntryOptions } from '../tags-file/entries';
import type { TagsFormat } from '../tags-file/formats';

export interface SourceFile {
    path: string;
    /** The id of the language that the user chose for it, or `none`. */
    language?: string;
    /** The encoding that the user has set for all files. A byte-order mark or the zero bytes of UTF-16 overrule it. */
    encoding?: string;
}

/** What a worker makes of each file. */
export type Task =
    | { type: 'outline' }
    | { type: 'index'; encoding?: string }
    /** `folder` is where the tags file is. */
    | { type: 'tags'; format: TagsFormat; folder: string; options: EntryOptions };

export interface SourceJob {
    task: Task;
    files: SourceFile[];
}

export interface SourceProblem {
    path: string;
    reason: string;
    /** Whether the file is binary or in an unknown language, which is nothing unusual in a tree. */
    isSkipped: boolean;
}

/** What the index keeps of a file. */
export interface FileEntries {
    path: string;
    language?: string;
    /** It is absent for UTF-8. A `narrow` encoding has the same bytes as UTF-8 for ASCII, and a `wide` one does not. */
    encoding?: 'narrow' | 'wide';
    /** The results of `encodeInclude`, in languages such as C, where an include also brings in what the included file includes. */
    includes?: string[];
    facts?: FileFacts;
    /** The file's entries, as the text of a JSON object. */
    entries: string;
    /** The number of entries. */
    size: number;
}

export interface JobResult {
    /** One outline as JSON for each line, or a part of a tags file. */
    output: Uint8Array;
    /** The files that are in the output. */
    read: string[];
    problems: SourceProblem[];
    /** The task `index` gives this in place of the output. */
    indexed?: FileEntries[];
}

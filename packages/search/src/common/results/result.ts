import type { Hit } from '@ecb/index/lib/model/answers';
import type { Position } from '@ecb/tags/lib/model/tag';
import type { URI } from '@theia/core';

export interface Result {
    file: ResultFile;
    /** The result's index among those of its file. */
    index: number;
    hit: Hit;
    /** The result's present position, which moves with the edits of its file. */
    position: Position;
    /** This is set if an edit in an editor has touched the result's line, or the match itself. */
    edited?: 'line' | 'match';
    /** Whether a rename changes the result. At first, all are ticked but the possible ones. */
    isTicked: boolean;
}

export interface ResultFile {
    uri: URI;
    key: string;
    language?: string;
    isTest?: boolean;
    results: Result[];
}

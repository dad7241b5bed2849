import type { FileResults } from '@ecb/core/lib/browser';
import { MAX_RESULTS } from '@ecb/engine/lib/model/search';
import { sortFiles } from '@ecb/engine/lib/search/file-order';
import { Query } from '@ecb/engine/lib/search/pattern';
import type { Hit } from '@ecb/index/lib/model/answers';
import { counted } from '@ecb/index/lib/support/wording';
import { Position } from '@ecb/tags/lib/model/tag';
import type { TextEdit } from '@ecb/tags/lib/model/text-edit';
import { CancellationTokenSource, URI } from '@theia/core';
import { afterEdits, readsTheSame, touchedBy } from './result-place';

export interface Result {
    file: ResultFile;
    /** The result's index among those of its file. */
    index: number;
    hit: Hit;
    /** The result's present position, which moves with the edits of its file. */
    position: Position;
    /** This is set if an edit in an editor has touched the result's line, or the match itself. */
    edited?: 'line' | 'match';
}

/** The part of an editor's document that results need. It numbers its lines from 1. */
interface Lines {
    lineCount: number;
    getLineContent(lineNumber: number): string;
}

export interface ResultFile {
    uri: URI;
    key: string;
    language?: string;
    results: Result[];
}

/** What one search has found, and how far the reader is in it. */
export class ResultSet {
    readonly files: ResultFile[] = [];
    readonly cancellation = new CancellationTokenSource();
    readonly time = new Date();
    count = 0;
    current: Result | undefined;
    isRunning = true;
    /** A sentence that says why the search has ended early, or what else the reader should know. */
    remark: string | undefined;

    protected hasFailed = false;
    protected readonly byUri = new Map<string, ResultFile>();

    constructor(
        readonly id: string,
        readonly title: string,
        protected readonly origin?: URI,
        /** A search for a pattern has a query, and a list of references has none. */
        readonly query?: Query
    ) {}

    get summary(): string {
        if (this.hasFailed && this.count === 0) {
            return `${this.title}: ${this.remark}`;
        }
        const found = this.count > 0 ? `${counted(this.count, 'result')} in ${counted(this.files.length, 'file')}` : 'no results';
        return this.isRunning
            ? `${this.title}: ${found}, still searching…`
            : `${this.title}: ${found}. ${this.remark ?? ''}`.trim();
    }

    add({ uri, language, hits }: FileResults): void {
        if (!this.isRunning || hits.length === 0) {
            return;
        }
        const key = uri.toString();
        const file = this.byUri.get(key) ?? { uri, key, language, results: [] };
        if (file.results.length === 0) {
            this.byUri.set(key, file);
            this.files.push(file);
        }
        const room = MAX_RESULTS - this.count;
        for (const hit of hits.slice(0, room)) {
            file.results.push({ file, index: file.results.length, hit, position: hit });
            this.count++;
        }
        if (hits.length > room) {
            this.end(`The search stopped at the limit of ${MAX_RESULTS.toLocaleString('en')}.`);
        }
    }

    /** Ends the search as failed. Its summary then does not say "no results", because the search could not tell. */
    fail(cause: string): void {
        this.hasFailed ||= this.isRunning;
        this.end(`The search has failed: ${cause.replace(/\.$/, '')}.`);
    }

    /**
     * Ends the search and sorts the files, which were listed as they came. Files that the reader has gone through keep their
     * places.
     */
    end(remark?: string): void {
        if (this.isRunning) {
            this.isRunning = false;
            this.remark = remark;
            this.cancellation.cancel();
            const origin = this.origin?.toString();
            const ahead = this.files.splice(this.current ? this.files.indexOf(this.current.file) + 1 : 0);
            sortFiles(ahead, ({ key }) => (key === origin ? '' : key)).forEach(file => this.files.push(file));
        }
    }

    fileAt(uri: string): ResultFile | undefined {
        return this.byUri.get(uri);
    }

    /** The result after the current one, or before it. */
    neighbour(step: 1 | -1): Result | undefined {
        const { current, files } = this;
        const nextFile = current ? files[files.indexOf(current.file) + step] : files.at(Math.min(0, step));
        return current?.file.results[current.index + step] ?? nextFile?.results.at(Math.min(0, step));
    }
}

/** Moves the results of one file with some edits of it, and notes which of them were touched. `lines` is the edited text. */
export function followEdits(results: readonly Result[], edits: readonly TextEdit[], lines: Lines): void {
    const [moved, touched] = [afterEdits(edits), touchedBy(edits)];
    for (const result of results) {
        const edited = result.edited === 'match' ? 'match' : (touched(result.position, result.hit.length) ?? result.edited);
        const { line, character } = (result.position = moved(result.position));
        // A result counts as unedited again if its line reads as before, as it does after Undo.
        const isWhole = edited && line < lines.lineCount && readsTheSame(result.hit, lines.getLineContent(line + 1), character);
        result.edited = isWhole ? undefined : edited;
    }
}

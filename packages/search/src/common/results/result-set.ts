import type { FileResults, ResultSearch, ResultsSummary } from '@ecb/core/lib/browser';
import { MAX_RESULTS } from '@ecb/engine/lib/model/search';
import { sortFiles } from '@ecb/engine/lib/search/file-order';
import { Query } from '@ecb/engine/lib/search/pattern';
import type { Access } from '@ecb/index/lib/model/answers';
import { counted } from '@ecb/index/lib/support/wording';
import type { TextEdit } from '@ecb/tags/lib/model/text-edit';
import { CancellationTokenSource, URI } from '@theia/core';
import { Arrangement, FULL_VIEW, isShown, ResultView } from './arrangement';
import type { Result, ResultFile } from './result';
import { afterEdits, readsTheSame, touchedBy } from './result-place';

/** The part of an editor's document that results need. It numbers its lines from 1. */
interface Lines {
    lineCount: number;
    getLineContent(lineNumber: number): string;
}

export type ListOptions = Pick<ResultSearch, 'caveat' | 'listsUses' | 'alternative' | 'newName'>;

/** What one search has found, and how far the reader is in it. */
export class ResultSet {
    readonly files: ResultFile[] = [];
    readonly cancellation = new CancellationTokenSource();
    readonly time = new Date();
    count = 0;
    possibleCount = 0;
    current: Result | undefined;
    isRunning = true;
    /** A sentence that says why the search has ended early, or what else the reader should know. */
    remark: string | undefined;

    /** Whether the search was cancelled, has failed or has reached the limit. */
    isCut = false;
    /** Whether the rename that the list previews has been made. */
    isApplied = false;
    /** The results as the list shows them, after its filters and in its groups. */
    arrangement = new Arrangement(this.files, FULL_VIEW);

    protected hasFailed = false;
    protected readonly byUri = new Map<string, ResultFile>();

    constructor(
        readonly id: string,
        readonly title: string,
        protected readonly origin?: URI,
        /** A search for a pattern has a query, and a list of references has none. */
        readonly query?: Query,
        readonly options: ListOptions = {}
    ) {}

    get summary(): string {
        if (this.hasFailed && this.count === 0) {
            return `${this.title}: ${this.remark}`;
        }
        const { count, possibleCount, arrangement } = this;
        const what = this.options.listsUses
            ? `${(count - possibleCount).toLocaleString('en')} certain and ${possibleCount.toLocaleString('en')} possible`
            : counted(count, 'result');
        const found = count > 0 ? `${what} in ${counted(this.files.length, 'file')}` : 'no results';
        const shown = arrangement.count < count ? `, ${arrangement.count.toLocaleString('en')} shown` : '';
        return this.isRunning
            ? `${this.title}: ${found}${shown}, still searching…`
            : `${this.title}: ${found}${shown}. ${this.remark ?? ''}`.trim();
    }

    get view(): ResultView {
        return this.arrangement.view;
    }

    /** Whether the list is the preview of a rename that is still to be made. */
    get hasTicks(): boolean {
        return this.options.newName !== undefined && !this.isApplied;
    }

    changeView(change: Partial<ResultView>): void {
        this.arrangement = new Arrangement(this.files, { ...this.view, ...change });
    }

    /** How many results have each access. Those in tests count only while the list shows tests. */
    countsByAccess(): Map<Access, number> {
        const counts = new Map<Access, number>();
        for (const { results } of this.files.filter(file => !(file.isTest && this.view.leavesOutTests))) {
            results.forEach(({ hit: { access } }) => access && counts.set(access, (counts.get(access) ?? 0) + 1));
        }
        return counts;
    }

    /** Where the shown results lie now. */
    summarize(): ResultsSummary {
        const files = this.files.flatMap(({ uri, results }) => {
            const lines = { certain: [] as number[], possible: [] as number[] };
            for (const { hit, position } of results.filter(result => isShown(result, this.view))) {
                lines[hit.certainty ?? 'certain'].push(position.line);
            }
            return lines.certain.length + lines.possible.length > 0 ? { uri, ...lines } : [];
        });
        return { title: this.title, caveat: this.isRunning ? 'The search is still running.' : this.remark, files };
    }

    add({ uri, language, isTest, hits }: FileResults): void {
        if (!this.isRunning || hits.length === 0) {
            return;
        }
        const key = uri.toString();
        const file = this.byUri.get(key) ?? { uri, key, language, isTest, results: [] };
        if (file.results.length === 0) {
            this.byUri.set(key, file);
            this.files.push(file);
        }
        const room = MAX_RESULTS - this.count;
        for (const hit of hits.slice(0, room)) {
            const isPossible = hit.certainty === 'possible';
            file.results.push({ file, index: file.results.length, hit, position: hit, isTicked: !isPossible });
            this.count++;
            this.possibleCount += Number(isPossible);
        }
        this.arrangement.invalidate(file);
        if (hits.length > room) {
            this.cut(`The search stopped at the limit of ${MAX_RESULTS.toLocaleString('en')}.`);
        }
    }

    /** Ends the search as failed. Its summary then does not say "no results", because the search could not tell. */
    fail(cause: string): void {
        this.hasFailed ||= this.isRunning;
        this.cut(`The search has failed: ${cause.replace(/\.$/, '')}.`);
    }

    /** Ends the search before it has found everything. */
    cut(remark: string): void {
        this.isCut ||= this.isRunning;
        this.end(remark);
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
            this.arrangement.invalidate();
        }
    }

    fileAt(uri: string): ResultFile | undefined {
        return this.byUri.get(uri);
    }

    /** The result after the current one, or before it. */
    neighbour(step: 1 | -1): Result | undefined {
        return this.arrangement.neighbour(this.current, step);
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

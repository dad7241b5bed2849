import { ranked } from '../matching/ranking';

interface Result {
    score: number;
    /** Results with the same name make room for others. */
    name: string;
}

/** Keeps the best of any number of results. */
export class BestResults<T extends Result> {
    /** A result with a lower score would not be kept, so a search need not work it out. */
    threshold = -Infinity;
    /** Whether a result has been dropped. */
    isCut = false;
    /** Grows with each result that is kept, at least for the moment. */
    version = 0;

    private results: T[] = [];

    /** Of the results with the same `keyOf`, only the best is kept. */
    constructor(
        private readonly limit: number,
        private readonly keyOf: (result: T) => string
    ) {}

    add(result: T): void {
        if (result.score > this.threshold) {
            this.version++;
            if (this.results.push(result) >= 2 * this.limit + 2) {
                this.trim();
            }
        }
    }

    /** The results, with the best first. */
    get all(): readonly T[] {
        this.trim();
        return [...this.results];
    }

    private trim(): void {
        const seen = new Set<string>();
        const distinct = this.results
            .sort((left, right) => right.score - left.score)
            .filter(result => seen.size < seen.add(this.keyOf(result)).size);
        const sorted = ranked(distinct, ({ name }) => name);
        if (sorted.length > this.limit) {
            this.isCut = true;
            this.threshold = sorted[this.limit - 1][1];
        }
        this.results = sorted.slice(0, this.limit).map(([result]) => result);
    }
}

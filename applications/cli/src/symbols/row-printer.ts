import type { Access } from '@ecb/index';
import { keyOf } from '@ecb/index/lib/model/definition';
import { counted } from '@ecb/index/lib/support/wording';
import { addTo } from '@ecb/tags/lib/model/maps';
import { Inquiry } from './inquiry';
import { jsonRow, plainRow, Row } from './row';

/** A notice names at most this many runs of rows. */
const MAX_RUNS = 8;

export interface PrintOptions {
    json?: boolean;
    /** A regexp asks for names and not for a symbol, so its rows need no notice that they are only possible. */
    regexp?: boolean;
    access?: Access[];
    certain?: boolean;
    limit?: number;
}

/** Prints the rows that pass the user's filters, and afterwards says what the rows themselves do not show. */
export class RowPrinter {
    private readonly seen = new Set<string>();
    private passed = 0;
    private hiddenAsPossible = 0;
    /** The kinds of access of the rows that `--access` has left out. */
    private readonly hiddenAccesses = new Set<string>();
    /** These fields hold the numbers of printed rows, counted from one. */
    private readonly possible: number[] = [];
    private readonly indirect = new Map<string, number[]>();

    constructor(
        private readonly inquiry: Inquiry,
        private readonly options: PrintOptions,
        private readonly write: (text: string) => void
    ) {}

    get printed(): number {
        return Math.min(this.passed, this.options.limit ?? Infinity);
    }

    print(rows: readonly Row[]): void {
        const { json, access, certain, limit = Infinity } = this.options;
        const lines: string[] = [];
        for (const row of rows) {
            const key = `${keyOf(row)} ${row.access === 'declaration' ? (row.via ?? '') : ''}`;
            if (access && !access.some(each => each === row.access)) {
                this.hiddenAccesses.add(row.access ?? 'unknown');
                continue;
            }
            if (this.seen.has(key)) {
                continue;
            }
            this.seen.add(key);
            if (certain && row.certainty === 'possible') {
                this.hiddenAsPossible++;
            } else if (++this.passed <= limit) {
                lines.push((json ? jsonRow : plainRow)(row, this.inquiry.shownPath(row.path)));
                this.noteMarks(row);
            }
        }
        this.write(lines.join(''));
    }

    /** `whyPossible` is added to the notice about possible rows. */
    finish(whyPossible = ''): void {
        const { inquiry, possible, printed, passed, hiddenAsPossible } = this;
        if (!this.options.json) {
            this.indirect.forEach((numbers, via) => inquiry.note(`${this.rowsAre(numbers)} reached through ${via}`));
            if (possible.length > 0 && !this.options.regexp) {
                inquiry.note(`${this.rowsAre(possible)} only possible${whyPossible}`);
            }
        }
        if (printed === 0 && hiddenAsPossible > 0) {
            inquiry.note(`--certain leaves out ${counted(hiddenAsPossible, 'possible row')}${whyPossible}`);
        } else if (printed === 0 && this.hiddenAccesses.size > 0) {
            inquiry.note(`--access leaves out every row, since their access is ${[...this.hiddenAccesses].sort().join(' or ')}`);
        }
        if (printed < passed) {
            inquiry.note(`--limit cut the list after ${printed.toLocaleString('en')} of ${counted(passed, 'row')}`);
        }
    }

    private noteMarks({ certainty, via }: Row): void {
        if (certainty === 'possible') {
            this.possible.push(this.passed);
        }
        if (via) {
            addTo(this.indirect, via, this.passed);
        }
    }

    /** The start of a sentence about some rows, such as `rows 2, 5-7 of 9 are`. */
    private rowsAre(numbers: readonly number[]): string {
        if (numbers.length === this.printed) {
            return numbers.length === 1 ? 'this row is' : 'these rows are';
        }
        const starts = numbers.filter((number, at) => numbers[at - 1] !== number - 1);
        const ends = numbers.filter((number, at) => numbers[at + 1] !== number + 1);
        const runs = starts.slice(0, MAX_RUNS).map((start, at) => (start === ends[at] ? start : `${start}-${ends[at]}`));
        const list = `${runs.join(', ')}${starts.length > MAX_RUNS ? ' and more' : ''} of ${this.printed}`;
        return numbers.length === 1 ? `row ${list} is` : `rows ${list} are`;
    }
}

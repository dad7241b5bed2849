import { ProgressReporter } from '@ecb/index';
import { Written } from '../output/manifest';
import { SiteFile } from '../tree/site-file';
import { SiteIndexWriter } from '../tree/site-index';
import { SurveyOrder } from '../tree/survey';
import { Crew } from './crew';
import { Job, Outcome } from './jobs';
import { INDEXES, LetterCounts } from './records';
import { SitePlan } from './site';
import { Spool } from './spool';

/** Runs the passes of an export, each of which needs the whole result of the one before, and gathers their results. */
export class Passes {
    readonly written: Written[] = [];
    readonly problems: string[] = [];
    readonly notices: string[] = [];
    changed = 0;

    private readonly spool: Spool;
    private readonly styles = new Set<number>();
    private readonly counts: LetterCounts = { definitions: {}, uses: {} };

    constructor(
        private readonly plan: SitePlan,
        private readonly crew: Crew,
        private readonly progress: ProgressReporter
    ) {
        this.spool = new Spool(plan.scratch);
    }

    /** Finds all definitions, and gives the files that are text. */
    async survey(orders: SurveyOrder[], sizeOf: (order: SurveyOrder) => number): Promise<SiteFile[]> {
        const jobs = this.crew.batchesOf(orders, sizeOf).map((files): Job => ({ type: 'survey', files }));
        const index = new SiteIndexWriter(this.plan.scratch);
        try {
            await this.run('Finding the definitions', jobs, ({ surveys }) => surveys.forEach(survey => index.add(survey)));
            index.commit();
            return index.files;
        } finally {
            index.close();
        }
    }

    async writePages(files: readonly SiteFile[]): Promise<void> {
        const { counts } = this;
        const batches = this.crew.batchesOf(
            files.map(({ path }, id) => ({ id, path })),
            ({ id }) => files[id].size
        );
        await this.run(
            'Writing the sources',
            batches.map(batch => ({ type: 'sources', files: batch }))
        );
        await this.run(
            'Writing the uses',
            Array.from({ length: this.plan.pileCount }, (_, pile) => ({ type: 'lists', pile }))
        );
        const letters = Object.keys(counts.definitions).map((letter): Job => ({ type: 'letter', letter, counts }));
        await this.run('Writing the indexes', [{ type: 'frame', counts, styles: [...this.styles] }, ...letters]);
    }

    private async run(message: string, jobs: Job[], take?: (outcome: Outcome) => void): Promise<void> {
        this.progress.begin(message, { max: jobs.length });
        await this.crew.run(
            jobs,
            outcome => (take?.(outcome), this.take(outcome)),
            count => this.progress.update(count)
        );
        this.spool.flush();
    }

    private take({ written, problems, notices, changed, piles, styles, counts }: Outcome): void {
        written.forEach(each => this.written.push(each));
        problems.forEach(each => this.problems.push(each));
        this.notices.push(...notices);
        this.changed += changed;
        this.spool.add(piles);
        styles.forEach(style => this.styles.add(style));
        for (const sort of INDEXES) {
            for (const [letter, count] of Object.entries(counts[sort])) {
                this.counts[sort][letter] = (this.counts[sort][letter] ?? 0) + count;
            }
        }
    }
}

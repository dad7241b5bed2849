import { SettledSources } from '@ecb/engine/lib/snapshot/settled-sources';
import { describeError, isFileFault, NotSourceError } from '@ecb/index';
import { SourceError } from '@ecb/tags';
import { addTo } from '@ecb/tags/lib/model/maps';
import { UnwritableSiteError } from '../output/page-writer';
import { writeChoicesPage } from '../pages/choices-page';
import { writeDirectoryPage } from '../pages/directory-page';
import { isIn, NameIndex, sortedNames } from '../pages/name-indexes';
import { writeSearchIndex, writeSearchNames } from '../pages/search-data';
import { writeSourcePage } from '../pages/source-page';
import { siteResource, styleSheet } from '../pages/style-sheet';
import { UsesPage } from '../pages/uses-page';
import { SiteDefinition } from '../tree/site-file';
import { survey } from '../tree/survey';
import { emptyOutcome, Job, Outcome, plainNotice } from './jobs';
import {
    ChoiceRecord,
    DefinitionRecord,
    INDEXES,
    LetterCounts,
    letterOf,
    NameRecord,
    parseRecords,
    parseUses,
    UseGroup
} from './records';
import { Site, SitePlan } from './site';
import { readPile } from './spool';

/** Does the jobs of one thread. The thread stays for all passes, and so keeps what it has compiled and parsed. */
export class JobRunner {
    private readonly sources: SettledSources;
    private openSite: Site | undefined;

    constructor(private readonly plan: SitePlan) {
        this.sources = new SettledSources(plan.root);
    }

    async run(job: Job): Promise<Outcome> {
        const outcome = emptyOutcome();
        try {
            await this.work(job, outcome);
        } catch (error) {
            if (!(error instanceof UnwritableSiteError)) {
                throw error;
            }
            outcome.failure = error.message;
        }
        const site = this.openSite;
        const report = site?.writer.takeReport();
        const problems = [...outcome.problems, ...(report?.problems ?? [])];
        return { ...outcome, ...report, problems, piles: site?.piles.take() ?? {}, styles: site?.style.seenStyles ?? [] };
    }

    private get site(): Site {
        return (this.openSite ??= new Site(this.plan, this.sources));
    }

    private async work(job: Job, outcome: Outcome): Promise<void> {
        switch (job.type) {
            case 'survey':
                for (const order of job.files) {
                    await this.attempt(order.path, outcome, async isPlain =>
                        outcome.surveys.push(await survey(isPlain ? { ...order, isPlain } : order, this.sources))
                    );
                }
                return;
            case 'sources':
                for (const { id, path, isPlain: mustBePlain } of job.files) {
                    await this.attempt(path, outcome, isPlain => writeSourcePage(this.site, id, isPlain ?? mustBePlain));
                }
                return;
            case 'lists':
                this.writeUses(job.pile, outcome.counts);
                return this.writeChoices(job.pile);
            case 'letter':
                return this.writeLetter(job.letter, job.counts);
            case 'frame':
                return this.writeFrame(job.counts, job.styles);
        }
    }

    /**
     * If the parser refuses a text, the work is tried again without parsing. Any other error may have broken the memory of
     * WebAssembly, and ends the thread.
     */
    private async attempt(path: string, outcome: Outcome, work: (isPlain?: true) => Promise<unknown>): Promise<void> {
        const file = this.sources.absolute(path);
        try {
            await work().catch(async (error: unknown) => {
                if (!(error instanceof SourceError) || error instanceof NotSourceError) {
                    throw error;
                }
                await work(true);
                outcome.notices.push(plainNotice(file, error.message));
            });
        } catch (error) {
            if (!isFileFault(error)) {
                throw error;
            }
            if (!(error instanceof NotSourceError)) {
                const isMisread = path.includes('\ufffd') && (error as NodeJS.ErrnoException).code === 'ENOENT';
                outcome.problems.push(`${file}: ${isMisread ? 'its name is not UTF-8' : describeError(error)}`);
            }
        }
    }

    private writeUses(pile: number, counts: LetterCounts): void {
        const { site, plan } = this;
        const uses = new Map<number, UseGroup[]>();
        parseUses(readPile(plan.scratch, `uses-${pile}`)).forEach(group => addTo(uses, group.target, group));
        const definitions = new Map<number, SiteDefinition[]>();
        parseRecords<DefinitionRecord>(readPile(plan.scratch, `definitions-${pile}`)).forEach(each =>
            addTo(definitions, each.target, each.definition)
        );
        for (let file = pile; file < site.map.files.length; file += plan.pileCount) {
            for (const record of new UsesPage(site, file).write(uses.get(file) ?? [], definitions.get(file) ?? [])) {
                const letter = letterOf(record[0]);
                INDEXES.filter(sort => isIn(sort, record)).forEach(
                    sort => (counts[sort][letter] = (counts[sort][letter] ?? 0) + 1)
                );
            }
        }
    }

    private async writeChoices(pile: number): Promise<void> {
        const byName = new Map<string, ChoiceRecord[]>();
        parseRecords<ChoiceRecord>(readPile(this.plan.scratch, `choices-${pile}`)).forEach(record =>
            addTo(byName, record.name, record)
        );
        for (const [name, records] of byName) {
            await writeChoicesPage(this.site, name, records);
        }
    }

    private writeLetter(letter: string, counts: LetterCounts): void {
        const records = this.namesUnder(letter);
        writeSearchNames(this.site, letter, records);
        INDEXES.map(sort => new NameIndex(this.site, sort, counts))
            .filter(index => index.isSplit)
            .forEach(index => index.writeLetter(letter, records));
    }

    private writeFrame(counts: LetterCounts, styles: number[]): void {
        const { site } = this;
        const { map, writer } = site;
        INDEXES.forEach(sort => new NameIndex(site, sort, counts).writeFirstPage(letter => this.namesUnder(letter)));
        writeSearchIndex(site, counts.definitions);
        writer.write(map.resource('site.css').name, styleSheet(site.style, styles));
        ['site.js', 'icon.svg'].forEach(name => writer.write(map.resource(name).name, siteResource(name)));
        map.directories.forEach(directory => writeDirectoryPage(site, directory));
    }

    private namesUnder(letter: string): NameRecord[] {
        return sortedNames(parseRecords<NameRecord>(readPile(this.plan.scratch, `names-${letter}`)));
    }
}

import { SettledSources } from '@ecb/engine/lib/snapshot/settled-sources';
import { DiskTabWidths } from '@ecb/engine/lib/tab-width/disk-tab-widths';
import { cacheOfWeight } from '@ecb/index/lib/support/cache';
import { CodeStyle } from '../code/code-style';
import { SiteOptions } from '../options';
import { digestOf } from '../output/manifest';
import { PageWriter } from '../output/page-writer';
import { SiteMap } from '../output/site-map';
import { SiteIndex } from '../tree/site-index';
import { ChoiceRecord, DefinitionRecord, PileWriter, UseGroup } from './records';

const MAX_REMEMBERED_LISTS = 100_000;

/** What each thread is told at its start. */
export interface SitePlan {
    root: string;
    out: string;
    scratch: string;
    options: SiteOptions;
    /** The number of piles into which the uses are sorted. It makes no difference to the site. */
    pileCount: number;
}

/** All that one thread needs for writing pages, once every file has been surveyed. */
export class Site {
    readonly options: SiteOptions;
    readonly index: SiteIndex;
    readonly map: SiteMap;
    readonly style: CodeStyle;
    readonly writer: PageWriter;
    readonly piles = new PileWriter();
    readonly tabWidths = new DiskTabWidths();

    private readonly notedLists = cacheOfWeight<string, true>(MAX_REMEMBERED_LISTS, () => 0);

    constructor(
        readonly plan: SitePlan,
        readonly sources: SettledSources
    ) {
        this.options = plan.options;
        this.index = new SiteIndex(plan.scratch, plan.root, sources);
        this.map = new SiteMap(this.index.files, plan.options);
        this.style = new CodeStyle(plan.options);
        this.writer = new PageWriter(plan.out);
    }

    noteUses(group: UseGroup): void {
        this.piles.addUses(`uses-${group.target % this.plan.pileCount}`, group);
    }

    noteDefinition(record: DefinitionRecord): void {
        this.piles.addRecord(`definitions-${record.target % this.plan.pileCount}`, record);
    }

    noteChoices(record: ChoiceRecord): void {
        const key = [record.id, record.name].join(' ');
        if (!this.notedLists.get(key)) {
            this.notedLists.set(key, true);
            this.piles.addRecord(`choices-${parseInt(digestOf(record.name).slice(0, 6), 16) % this.plan.pileCount}`, record);
        }
    }
}

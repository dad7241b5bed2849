import { Click, OutlineRow, Settings, TagFacts, TagLook, TagLooks, TagRows } from '@ecb/core/lib/browser';
import { remembered } from '@ecb/tags/lib/model/maps';
import { Outline, Tag } from '@ecb/tags/lib/model/tag';
import { Event, URI } from '@theia/core';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import { definitionLook } from '../common/definition-look';
import { entriesOf } from '../common/entries';
import { migrateEntryKey } from '../common/key-migration';
import { MethodRow } from '../common/method-row';
import { methodRows, rowPathOf } from '../common/method-rows';
import { readRowOptions, RowOptions } from '../common/row-options';
import { TagJumps } from './tag-jumps';

/** Gives other windows the rows of Methods, without its filters, and the look of a single definition. */
@injectable()
export class LentTagRows implements TagRows, TagLooks {
    @inject(TagJumps) protected readonly jumps!: TagJumps;
    @inject(Settings) protected readonly settings!: Settings<Record<string, unknown>>;

    readonly onDidChange: Event<unknown> = listener => this.settings.onDidChangeGroups(['methods'], () => listener(undefined));

    /** The options of each language are cached, because reading them takes longer than making a row. */
    protected readonly options = new Map<string, RowOptions>();

    @postConstruct()
    protected init(): void {
        this.onDidChange(() => this.options.clear());
    }

    lookOf(definition: TagFacts): TagLook {
        return definitionLook(definition, this.optionsOf(definition.language ?? ''));
    }

    rowsOf({ tags, language }: Outline, languageId: string): MethodRow[] {
        const options = this.optionsOf(languageId);
        return methodRows(entriesOf(tags, options.groupMembers), language, options);
    }

    pathOf(rows: readonly OutlineRow[], tags: readonly Tag[]): MethodRow[] {
        return rowPathOf(rows as MethodRow[], tags);
    }

    migrateKey(tags: readonly Tag[], languageId: string, key: string): string {
        return migrateEntryKey(entriesOf(tags, this.optionsOf(languageId).groupMembers), key);
    }

    async visit(file: URI, { tags }: Outline, row: OutlineRow, click: Click): Promise<void> {
        await this.jumps.open(row as MethodRow, tags, click, file);
    }

    protected optionsOf(languageId: string): RowOptions {
        return remembered(this.options, languageId, () => readRowOptions(name => this.settings.get(name, languageId)));
    }
}

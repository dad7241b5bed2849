import { Click, OutlineRow, Settings, TagRows } from '@ecb/core/lib/browser';
import { Outline, Tag } from '@ecb/tags/lib/model/tag';
import { Event, URI } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { entriesOf } from '../common/entries';
import { migrateEntryKey } from '../common/key-migration';
import { MethodRow } from '../common/method-row';
import { methodRows, rowPathOf } from '../common/method-rows';
import { readRowOptions } from '../common/row-options';
import { TagJumps } from './tag-jumps';

/** Gives other windows the rows of Methods, without its filters. */
@injectable()
export class LentTagRows implements TagRows {
    @inject(TagJumps) protected readonly jumps!: TagJumps;
    @inject(Settings) protected readonly settings!: Settings<Record<string, unknown>>;

    readonly onDidChange: Event<void> = listener => this.settings.onDidChangeGroups(['methods'], listener);

    rowsOf({ tags, language }: Outline, languageId: string): MethodRow[] {
        const options = readRowOptions(name => this.settings.get(name, languageId));
        return methodRows(entriesOf(tags, options.groupMembers), language, options);
    }

    pathOf(rows: readonly OutlineRow[], tags: readonly Tag[]): MethodRow[] {
        return rowPathOf(rows as MethodRow[], tags);
    }

    migrateKey(tags: readonly Tag[], languageId: string, key: string): string {
        const options = readRowOptions(name => this.settings.get(name, languageId));
        return migrateEntryKey(entriesOf(tags, options.groupMembers), key);
    }

    async visit(file: URI, { tags }: Outline, row: OutlineRow, click: Click): Promise<void> {
        await this.jumps.open(row as MethodRow, tags, click, file);
    }
}

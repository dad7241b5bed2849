import type { Outline, Tag } from '@ecb/tags/lib/model/tag';
import type { Event, URI } from '@theia/core';
import type { Row } from '../../common/tree/row';
import type { Click } from '../tree/tree-source';

export interface OutlineRow extends Row {
    children: readonly OutlineRow[];
}

export const TagRows = Symbol('TagRows');
/**
 * Builds rows for tags and jumps to them in the way that Methods does, for other windows that list tags. The package `methods`
 * binds it.
 */
export interface TagRows {
    /** Fires when the rows that were made earlier are out of date. */
    readonly onDidChange: Event<unknown>;

    rowsOf(outline: Outline, languageId: string): readonly OutlineRow[];
    /** The rows from the top down to the row of the innermost of some nested tags. */
    pathOf(rows: readonly OutlineRow[], tags: readonly Tag[]): OutlineRow[];
    /** Converts the key of one of these tags' rows, as `TreeSource.migrateKey` describes. */
    migrateKey?(tags: readonly Tag[], languageId: string, key: string): string;
    visit(file: URI, outline: Outline, row: OutlineRow, click: Click): Promise<void>;
}

import type { Outline, Tag } from '@ecb/tags/lib/tag';
import type { Event, URI } from '@theia/core';
import type { Row } from '../common/tree/row';
import type { Click } from './tree/tree-source';

export interface OutlineRow extends Row {
    children: readonly OutlineRow[];
}

export type TagFacts = Omit<Tag, 'range' | 'selectionRange'> & { language?: string };
export type TagLook = Pick<Row, 'name' | 'nameRole' | 'before' | 'after' | 'icon' | 'overlay' | 'states'>;

export const TagRows = Symbol('TagRows');
/** Tags as Methods shows and visits them, for another window that lists tags. */
export interface TagRows {
    /** Rows that were made earlier are out of date. */
    readonly onDidChange: Event<unknown>;

    rowsOf(outline: Outline, languageId: string): readonly OutlineRow[];
    /** For a definition from anywhere. */
    lookOf(definition: TagFacts): TagLook;
    /** From the top down to the row of the innermost of some nested tags. */
    pathOf(rows: readonly OutlineRow[], tags: readonly Tag[]): OutlineRow[];
    visit(file: URI, outline: Outline, row: OutlineRow, click: Click): Promise<void>;
}

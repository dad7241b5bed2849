import type { Tag } from '@ecb/tags/lib/model/tag';
import type { Event } from '@theia/core';
import type { Row } from '../../common/tree/row';

export type TagFacts = Omit<Tag, 'range' | 'selectionRange'> & { language?: string };
export type TagLook = Pick<Row, 'name' | 'nameRole' | 'before' | 'after' | 'icon' | 'overlay' | 'states'>;

export const TagLooks = Symbol('TagLooks');
/** How Methods would show a definition, for a window that lists those of any file. */
export interface TagLooks {
    readonly onDidChange: Event<unknown>;
    lookOf(definition: TagFacts): TagLook;
}

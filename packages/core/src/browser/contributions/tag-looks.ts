import type { Tag } from '@ecb/tags/lib/model/tag';
import type { Event } from '@theia/core';
import type { Row } from '../../common/tree/row';

export type TagFacts = Omit<Tag, 'range' | 'selectionRange'> & { language?: string };
export type TagLook = Pick<Row, 'name' | 'nameRole' | 'before' | 'after' | 'icon' | 'overlay' | 'states'>;

export const TagLooks = Symbol('TagLooks');
/**
 * Gives a definition the label and icon that it would have in Methods, for windows that list definitions from any file. The
 * package `methods` binds it.
 */
export interface TagLooks {
    readonly onDidChange: Event<unknown>;
    lookOf(definition: TagFacts): TagLook;
}

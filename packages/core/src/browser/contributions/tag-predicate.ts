import type { Tag } from '@ecb/tags/lib/model/tag';
import type { Event, URI } from '@theia/core';

export const TagPredicate = Symbol('TagPredicate');
/** A test by which the user can filter Methods. Bind one to offer it. */
export interface TagPredicate {
    /** Stored with a file's filters, and shown in the header. */
    id: string;
    label: string;
    /** Fires when tags may pass that did not, or the reverse. */
    onDidChange?: Event<unknown>;
    /** Runs for each tag of the file after each edit, so it must be quick. */
    test(tag: Tag, file: URI): boolean;
}

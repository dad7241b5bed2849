import type { Tag } from '@ecb/tags/lib/model/tag';
import type { Event, URI } from '@theia/core';

export const TagPredicate = Symbol('TagPredicate');
/** A test by which the user can filter Methods. Bind one to offer it. */
export interface TagPredicate {
    /** The id is stored with a file's filters, and is shown in the header of Methods. */
    id: string;
    label: string;
    /** Fires when the test may give a different result for the same tag. */
    onDidChange?: Event<unknown>;
    /** Runs for each tag of the file after each edit, so it must be quick. */
    test(tag: Tag, file: URI): boolean;
}

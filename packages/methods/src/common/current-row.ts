import type { CurrentRow } from '@ecb/core/lib/common/tree/tree-model';
import { MethodRow } from './method-row';
import { MethodsConfiguration } from './methods-preferences';
import { TagClass } from './tag-class';

/** How Methods follows the cursor. */
export interface Following {
    scrolls: boolean;
    autoExpands: boolean;
    /** The classes of the tags for which rows are expanded. */
    classes: readonly TagClass[];
    collapsesOthers: MethodsConfiguration['ecb.methods.collapseOthers'];
}

/** Tells the tree what to highlight, expand and collapse. `path` has the rows from the top down to the tag at the cursor. */
export function currentRow(path: readonly MethodRow[], following: Following): CurrentRow {
    const { scrolls, autoExpands, classes, collapsesOthers: rule } = following;
    const row = path.at(-1);
    const expands = autoExpands && row && classes.includes(row.tagClass);
    const collapsesOthers = autoExpands && (rule === 'always' || (rule === 'onTag' && row !== undefined));
    return { path: path.map(({ key }) => key), expands, collapsesOthers, scrolls };
}

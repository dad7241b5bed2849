import { Tag } from '@ecb/tags/lib/model/tag';

/** The classes by which rows are grouped, sorted and filtered, in the order of their buckets. Each has its bucket's name and icon. */
export const TAG_CLASSES = {
    include: ['Includes', 'references'],
    parent: ['Parents', 'type-hierarchy-super'],
    module: ['Modules', 'symbol-namespace'],
    macro: ['Macros', 'symbol-numeric'],
    type: ['Types', 'symbol-class'],
    variable: ['Variables', 'symbol-field'],
    prototype: ['Prototypes', 'symbol-method'],
    function: ['Functions', 'symbol-method'],
    section: ['Sections', 'bookmark'],
    region: ['Regions', 'fold']
} as const;

export type TagClass = keyof typeof TAG_CLASSES;

export const CLASS_NAMES = Object.keys(TAG_CLASSES) as TagClass[];

export function classOf({ kind, prototype }: Tag): TagClass {
    return kind === 'function' && prototype ? 'prototype' : kind;
}

import { CLASS_NAMES, TagClass } from './tag-class';

export type Display = 'flattened' | 'expanded' | 'collapsed' | 'hidden';
export type Sort = 'position' | 'name' | 'protection';
export type LabelStyle = 'signature' | 'name' | 'abbreviated' | 'prototype' | 'umlAbbreviated' | 'umlConcise' | 'umlPrototype';

/**
 * The options that decide how tags become rows. Each is the setting `ecb.methods.NAME`, except that `display` and `sort` have one
 * setting for each tag class.
 */
export interface RowOptions {
    display: Record<TagClass, Display>;
    sort: Record<TagClass, Sort>;
    separatePrototypes: 'auto' | 'always' | 'never';
    openLoneBuckets: boolean;
    groupMembers: boolean;
    hiddenParents: readonly string[];
    expandedTypes: readonly string[];
    levelIgnores: readonly TagClass[];
    labelStyle: LabelStyle;
    colours: boolean;
    icons: boolean;
}

const IN_BUCKETS: TagClass[] = ['include', 'parent', 'macro', 'variable', 'prototype'];

export function forEachClass<T>(valueOf: (tagClass: TagClass) => T): Record<TagClass, T> {
    return Object.fromEntries(CLASS_NAMES.map(tagClass => [tagClass, valueOf(tagClass)])) as Record<TagClass, T>;
}

export const DEFAULT_ROW_OPTIONS: RowOptions = {
    display: forEachClass(tagClass => (IN_BUCKETS.includes(tagClass) ? 'collapsed' : 'flattened')),
    sort: forEachClass(() => 'position'),
    separatePrototypes: 'auto',
    openLoneBuckets: true,
    groupMembers: true,
    hiddenParents: [],
    // prettier-ignore
    expandedTypes: [
        'class', 'struct', 'interface', 'trait', 'protocol', 'object', 'record', 'impl', 'implementation', 'category',
        'extension', 'group', 'module', 'section', 'region'
    ],
    levelIgnores: [],
    labelStyle: 'signature',
    colours: true,
    icons: true
};

export function readRowOptions(read: (name: string) => unknown): RowOptions {
    const values = Object.keys(DEFAULT_ROW_OPTIONS).map(name => [
        name,
        name === 'display' || name === 'sort'
            ? forEachClass(tagClass => read(`ecb.methods.${name}.${tagClass}`))
            : read(`ecb.methods.${name}`)
    ]);
    return Object.fromEntries(values) as RowOptions;
}

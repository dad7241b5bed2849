import { Entry, isTraitImpl } from './entries';

/**
 * Converts a row key from version 2 of `ecb.window.ID`, and returns any other key unchanged. Such a key has one line for each entry
 * from the top down: `\ntype Shape 1\nfunction draw 2` is the second `draw` in the first `Shape`.
 * The lines that follow the last entry, as for a bucket, are the same in both versions.
 */
export function migrateEntryKey(entries: readonly Entry[], key: string, parentKey = ''): string {
    const [line = '', name, occurrence] = /^\n(.*) (\d+)(?=\n|$)/.exec(key) ?? [];
    const entry = entries.filter(each => nameInVersion2(each) === name).at(Number(occurrence) - 1);
    return entry ? migrateEntryKey(entry.children, key.slice(line.length), entry.key) : parentKey + key;
}

function nameInVersion2({ tag }: Entry): string {
    return `${tag.prototype ? 'prototype' : tag.kind} ${isTraitImpl(tag) ? tag.parents?.[0] : tag.name}`;
}

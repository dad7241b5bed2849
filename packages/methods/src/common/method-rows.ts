import type { Row } from '@ecb/core/lib/browser/tree/tree-source';
import { signatureOf } from '@ecb/tags/lib/signature';
import { Outline, Tag } from '@ecb/tags/lib/tag';
import { tagIcon } from './tag-icon';

const MAX_TOOLTIP_LENGTH = 1000;

export interface MethodRow extends Row {
    /** Absent in a bucket. */
    tag?: Tag;
    children: MethodRow[];
}

/** The rows of a file's tags: its includes in a bucket, then the rest in the order of the source. */
export function methodRows(fileKey: string, { language, tags }: Outline): MethodRow[] {
    const includes = includesOf(tags);
    const rows = withoutIncludes(tagRows(fileKey, tags, language));
    if (includes.length === 0) {
        return rows;
    }
    const key = `${fileKey}\nincludes`;
    const bucket: MethodRow = {
        key,
        name: 'Includes',
        icon: 'codicon codicon-references',
        bucket: true,
        expandable: true,
        children: tagRows(key, includes, language)
    };
    return [bucket, ...rows];
}

/** The keys down to the row of the innermost of some nested tags. */
export function rowPathOf(rows: readonly MethodRow[], tags: readonly Tag[]): string[] {
    const bucket = rows.at(0)?.bucket ? rows[0] : undefined;
    const include = bucket?.children.find(row => row.tag === tags.at(-1));
    if (bucket && include) {
        return [bucket.key, include.key];
    }
    const row = tags.length > 0 ? rows.find(candidate => candidate.tag === tags[0]) : undefined;
    return row ? [row.key, ...rowPathOf(row.children, tags.slice(1))] : [];
}

/** A region is no scope, so the includes in it are the file's. */
function includesOf(tags: readonly Tag[]): Tag[] {
    return tags.flatMap(tag => (tag.kind === 'region' ? includesOf(tag.children ?? []) : tag.kind === 'include' ? tag : []));
}

/** A region that held nothing else goes with them. */
function withoutIncludes(rows: MethodRow[]): MethodRow[] {
    return rows.flatMap(row => {
        if (row.tag?.kind !== 'region' || row.children.length === 0) {
            return row.tag?.kind === 'include' ? [] : row;
        }
        const children = withoutIncludes(row.children);
        return children.length > 0 ? { ...row, children } : [];
    });
}

function tagRows(parentKey: string, tags: readonly Tag[], language: string): MethodRow[] {
    const occurrences = new Map<string, number>();
    return tags.map(tag => {
        // No position is part of the key, so a row keeps its state across edits.
        const identity = `${tag.kind} ${tag.owner ?? ''} ${tag.name}`;
        const occurrence = (occurrences.get(identity) ?? 0) + 1;
        occurrences.set(identity, occurrence);
        const key = `${parentKey}\n${identity} ${occurrence}`;
        const children = tagRows(key, tag.children ?? [], language);
        return {
            key,
            tag,
            name: tag.name,
            detail: signatureOf(tag, language),
            note: tag.owner && `in ${tag.owner}`,
            description: tag.doc && tag.doc.length > MAX_TOOLTIP_LENGTH ? `${tag.doc.slice(0, MAX_TOOLTIP_LENGTH)}…` : tag.doc,
            icon: tagIcon(tag),
            states: [tag.specifier ?? tag.kind, ...(tag.prototype ? ['prototype'] : [])],
            expandable: children.length > 0,
            startsExpanded: tag.kind !== 'function' && tag.specifier !== 'enum',
            children
        };
    });
}

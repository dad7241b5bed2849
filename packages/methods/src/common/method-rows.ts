import type { Row } from '@ecb/core/lib/browser/tree/tree-source';
import { signatureOf } from '@ecb/tags/lib/signature';
import { Outline, Tag } from '@ecb/tags/lib/tag';
import { tagIcon } from './tag-icon';

export interface MethodRow extends Row {
    /** Absent in a bucket. */
    tag?: Tag;
    children: MethodRow[];
}

/** The rows of a file's tags: its includes in a bucket, then the rest in the order of the source. */
export function methodRows(fileKey: string, { language, tags }: Outline): MethodRow[] {
    const includes = tags.filter(tag => tag.kind === 'include');
    const rows = tagRows(
        fileKey,
        tags.filter(tag => tag.kind !== 'include'),
        language
    );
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
export function rowPathOf(rows: readonly MethodRow[], [tag, ...inner]: readonly Tag[]): string[] {
    const row =
        tag &&
        rows.find(
            candidate => candidate.tag === tag || (candidate.bucket && candidate.children.some(child => child.tag === tag))
        );
    return row ? [row.key, ...rowPathOf(row.children, row.bucket ? [tag, ...inner] : inner)] : [];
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
            icon: tagIcon(tag),
            states: [tag.specifier ?? tag.kind, ...(tag.prototype ? ['prototype'] : [])],
            expandable: children.length > 0,
            startsExpanded: tag.kind !== 'function' && tag.specifier !== 'enum',
            children
        };
    });
}

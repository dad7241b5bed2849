import type { LiveOutline } from '@ecb/core/lib/browser';
import { fallbackAdvice } from './fallback-advice';
import { TagFilter } from './tag-filter';

export type SubjectOutline = LiveOutline['outline'] | { status: 'no-source' | 'binary' | 'not-text' };

/** Says why Methods has no rows. `filters` are those that have been applied, and are undefined while a regexp is still running. */
export function emptyMessage(
    outline: SubjectOutline,
    fileName: string | undefined,
    filters: readonly TagFilter[] | undefined,
    nameOfLanguage: (id: string) => string
): string {
    switch (outline.status) {
        case 'no-source':
            return 'Open a file to see its functions and types.';
        case 'pending':
            return `Reading ${fileName}…`;
        case 'ready':
            return outline.outline.tags.length === 0 ? `No definitions were found in ${fileName}.` : whyAllAreLeftOut(filters);
        case 'binary':
            return `${fileName} is a binary file, so it has no outline.`;
        case 'not-text':
            return `${fileName} is not open as text, so it has no outline.`;
        case 'failed':
            return `No outline for ${fileName}: ${outline.reason}.`;
        case 'no-fallback':
            return `No outline for ${fileName} (${nameOfLanguage(outline.languageId)}). ${fallbackAdvice(outline)}`;
    }
}

function whyAllAreLeftOut(filters: readonly TagFilter[] | undefined): string {
    if (!filters) {
        return 'Filtering…';
    }
    return filters.length > 0
        ? 'No tag passes the filter. Click it in the header to change it.'
        : 'The settings ecb.methods.display hide all tags of this file.';
}

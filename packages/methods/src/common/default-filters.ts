import { match } from '@theia/monaco-editor-core/esm/vs/base/common/glob';
import type { DefaultFilters } from './methods-preferences';
import { isTagFilter, TagFilter } from './tag-filter';

/**
 * The default filters of a file, from all entries whose pattern matches. A pattern may match the end of the path, in any letter
 * case.
 */
export function defaultFiltersOf(path: string, setting: readonly DefaultFilters[]): TagFilter[] {
    const matches = (files: string): boolean =>
        match(/^(\*\*)?\//.test(files) ? files : `**/${files}`, path, { ignoreCase: true });
    return setting.flatMap(({ files, filters }) => (matches(files) ? filters.filter(isTagFilter) : []));
}

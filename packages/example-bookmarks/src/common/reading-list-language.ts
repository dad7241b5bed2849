// This module may import only types from `@ecb/tags`, because that package loads this module while it is itself being loaded.
import type { ScannedLanguage } from '@ecb/tags/lib/languages/language';

/** A language whose files consist of lines such as `allocator = mm/slab.c`. */
const readingList: ScannedLanguage = {
    id: 'reading-list',
    extensions: ['.reading'],
    parameterStyle: 'name: type',
    literals: () => [],
    scan: source =>
        [...source.text.matchAll(/^(\w+) *=.*/gm)].map(({ 0: line, 1: name, index: start }) =>
            source.tag('variable', { start, end: start + line.length }, { start, end: start + name.length })
        )
};

export default readingList;

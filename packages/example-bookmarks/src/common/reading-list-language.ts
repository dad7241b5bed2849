// Types only: `@ecb/tags` loads this module as it starts.
import type { ScannedLanguage } from '@ecb/tags/lib/languages/language';

/** Files of lines such as `allocator = mm/slab.c`. */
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
